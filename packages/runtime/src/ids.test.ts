import fc from "fast-check";
import { ulidToUUID } from "ulid";
import { expect, test } from "vitest";
import { bitsOfId, idOfBits } from "./ids.ts";

test("an id's bits are those that the library reads, and give the id back", () => {
  fc.assert(
    fc.property(fc.ulid(), (ulid) => {
      const uuid = ulidToUUID(ulid).toLowerCase();
      expect(bitsOfId("msg", `msg_${ulid}`)).toBe(uuid.replaceAll("-", ""));
      expect(idOfBits("msg", uuid)).toBe(`msg_${ulid}`);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([
  "",
  "msg_",
  "msg_1",
  "con_01MAC37XAFBX0RG8BX0RFHCHE4",
  "msg_01mac37xafbx0rg8bx0rfhche4",
  "msg_81MAC37XAFBX0RG8BX0RFHCHE4",
])("%j has no bits", (id) => expect(bitsOfId("msg", id)).toBeNull());
