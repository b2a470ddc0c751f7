import { expect, test } from "vitest";
import { LogOutput } from "./log-output.ts";

const failure = (code) => Object.assign(new Error(code), { code });

test("a full disk loses lines, and the log says how many once it has room", () => {
  let [written, room] = ["", 9];
  const output = new LogOutput((bytes) => {
    if (room === 0) throw failure("ENOSPC");
    const taken = bytes.subarray(0, room);
    [written, room] = [written + taken, room - taken.length];
    return taken.length;
  });
  for (const line of ["first", "second", "third"]) output.write(`${line}\n`);
  expect(output.fault()).toBe("ENOSPC");

  room = 1000;
  expect(output.fault()).toBeNull();
  output.write("fourth\n");
  const [first, torn, notice, ...rest] = written.split("\n");
  expect([first, torn, rest]).toEqual(["first", "sec", ["fourth", ""]]);
  expect(JSON.parse(notice)).toMatchObject({
    level: "error",
    msg: "log lines lost",
    cause: "ENOSPC",
    lines: 2,
  });
});

test("a reader that is behind loses nothing", () => {
  let [written, calls] = ["", 0];
  const output = new LogOutput((bytes) => {
    if (calls++ % 2 === 0) throw failure("EAGAIN");
    written += bytes.subarray(0, 2);
    return Math.min(2, bytes.length);
  });
  output.write("slow\n");
  expect([written, output.fault()]).toEqual(["slow\n", null]);
});
