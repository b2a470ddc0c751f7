import { expect, test } from "vitest";
import { isVerdict } from "./email.ts";

test.each([
  ["RCPT TO", "550 5.1.1 No such user", true],
  ["DATA", "552 Over 5.7.1 MB", true],
  ["RCPT TO", "554 5.7.1 Relay access denied", false],
  ["RCPT TO", "530 Authentication required", false],
  ["DATA", "550-5.7.26 Unauthenticated mail", false],
  ["RCPT TO", "451 4.3.0 Try later", false],
  ["MAIL FROM", "550 5.1.8 Bad sender", false],
])("an answer to %s of %s is final: %s", (command, response, isFinal) => {
  expect(isVerdict({ command, response, responseCode: Number.parseInt(response, 10) })).toBe(isFinal);
});
