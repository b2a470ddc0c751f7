import fc from "fast-check";
import { expect, test } from "vitest";
import { impliedAlert, readAlertCommands } from "./commands.ts";

const read = (body) => readAlertCommands(body).map(({ verb, number }) => `${verb} ${number ?? ""}`.trim());

test.each([
  ["ack 17", ["ack 17"]],
  [" Ack #17, on it", ["ack 17"]],
  ["ＡＣＫ１７", ["ack 17"]],
  ["\u200fACK\u00a0١٧", ["ack 17"]],
  ["ack–१७", ["ack 17"]],
  ["ack 17?", ["ack 17"]],
  ["STATUS 017", ["status 17"]],
  ["What's the status of 17?", ["status 17"]],
  ["Sorry, didn't hear it. Ack alert no. 17", ["ack 17"]],
  ["ok ack 17 thanks", ["ack 17"]],
  ["17 ack", ["ack 17"]],
  ["ACK 14 15", ["ack 14", "ack 15"]],
  ["ack 14,15 and 16 & 14", ["ack 14", "ack 15", "ack 16"]],
  ["ack 14\nstatus 15", ["ack 14", "status 15"]],
  ["ack 14 I'm on it", ["ack 14"]],
  ["ACK 14, back in 15", ["ack 14"]],
  ["ACK 14, 5 min away", ["ack 14"]],
  ["ACK 14, 5-10 mins", ["ack 14"]],
  ["ACK 14 - 10.0.0.7 is down", ["ack 14"]],
  ["ack 14, can't ack 15", ["ack 14"]],
  ["Ack!", ["ack"]],
  ["Ack, on it", ["ack"]],
  ["Acknowledged 👍", ["ack"]],
  ["On it, ack. There in 10", ["ack"]],
  ["status?", ["status"]],
])("%j asks for %j", (body, commands) => {
  expect(read(body)).toEqual(commands);
});

test.each([
  "Back in 17",
  "NACK 17",
  "ack 12345678901",
  "Status quo",
  "Can’t ack 17, driving",
  "do not ack 17",
  "Bo, can you ack 17",
  "Should I ack 17?",
  "Liked “FIRING: Disk\nReply ACK 17”",
  "Le gusta “FIRING: TCP ack storm on db1\nReply ACK 17”",
  "Liked “Alert 17 is acknowledged by main: Disk”",
])("%j asks for nothing", (body) => {
  expect(read(body)).toEqual([]);
});

test("one reply makes at most ten commands", () => {
  expect(read(`ack ${Array.from({ length: 50 }, (_, index) => index + 1)}`)).toHaveLength(10);
});

test("any numbers come back, in any script and letter case, between any dashes and spaces", () => {
  const holds = (verb, numbers, zero, gap) => {
    const typed = numbers.join(gap).replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
    expect(read(`${verb}${gap}${typed}, thanks`)).toEqual(
      numbers.map((each) => `${verb.toLowerCase()} ${each}`),
    );
  };
  fc.assert(
    fc.property(
      fc.mixedCase(fc.constantFrom("ack", "status")),
      fc.uniqueArray(fc.nat(999_999_999), { minLength: 1, maxLength: 5 }),
      fc.constantFrom(0x30, 0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10),
      fc.constantFrom(" ", "\u00a0", "\u2009", "\u3000", "-", "–", " — ", ", ", "\n"),
      holds,
    ),
    { seed: 1 },
  );
});

test("an ACK without a number means the one firing alert that had paged its sender", () => {
  const alert = (number, status, contactId, at) => ({ number, status, pages: [{ contactId, at }] });
  const others = [
    alert(2, "acknowledged", "ada", 1),
    alert(3, "firing", "bo", 1),
    alert(4, "firing", "ada", 9),
  ];
  const open = [alert(1, "firing", "ada", 1), ...others];
  expect([
    impliedAlert(open, "ada", 5)?.number,
    impliedAlert(open, "ada", 10),
    impliedAlert(others, "ada", 5),
  ]).toEqual([1, undefined, undefined]);
});
