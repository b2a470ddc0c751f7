import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { measureText } from "../text/segments.ts";
import { judgeNotice } from "./decide.ts";
import { readNotice } from "./notice.ts";
import { pageText, readAlertCommand } from "./texts.ts";

const NOW = Date.UTC(2026, 2, 2, 17);
const MINUTE = 60_000;
const item = (name, minutesAgo, more = {}) => ({
  status: "firing",
  labels: { alertname: name },
  startsAt: new Date(NOW - minutesAgo * MINUTE).toISOString(),
  ...more,
});
const notice = (alerts, status = "firing") => readNotice({ status, groupKey: "g", alerts }, (name) => name);
const textOf = (read, template = undefined) =>
  pageText({ ...read, number: 17, list: "ops" }, read.content, template);

describe("a notice", () => {
  const open = { ...notice([item("Disk", 30)]), status: "firing", firedAt: NOW - 29 * MINUTE };
  const resolved = (secondsAgo) => ({ ...open, status: "resolved", resolvedAt: NOW - secondsAgo * 1000 });

  test.each([
    ["that is new", [item("Disk", 30)], undefined, "fire"],
    ["that repeats", [item("Disk", 30)], open, "ignore"],
    ["with another instance", [item("Disk", 30), item("Disk", 1)], open, "update"],
    [
      "with another alert in the group",
      [item("Disk", 30), item("Memory", 1)],
      { ...open, status: "acknowledged" },
      "fire",
    ],
    ["of a new incident, when the last was never resolved", [item("Disk", 1)], open, "fire"],
    ["a day after the last page", [item("Disk", 30)], { ...open, firedAt: NOW - 1441 * MINUTE }, "fire"],
    ["from the slower of a pair, after the resolve", [item("Disk", 30)], resolved(15), "ignore"],
    ["of the same alert, long after a resolve by timeout", [item("Disk", 30)], resolved(120), "fire"],
    ["of a new incident, right after the resolve", [item("Disk", 0)], resolved(1), "fire"],
  ])("%s", (_name, alerts, latest, meaning) => {
    expect(judgeNotice(notice(alerts), latest, {}, NOW)).toBe(meaning);
  });

  test("does not start an escalation again that is under way", () => {
    expect(
      judgeNotice(notice([item("Disk", 30), item("Memory", 1)]), open, { escalate_after_seconds: 60 }, NOW),
    ).toBe("update");
  });

  test("resolves its own incident, and no later one", () => {
    const judge = (minutesAgo) => judgeNotice(notice([item("Disk", minutesAgo)], "resolved"), open, {}, NOW);
    expect([judge(30), judge(90)]).toEqual(["resolve", "ignore"]);
  });
});

describe("a page", () => {
  const summary = { annotations: { summary: "It’s 97%\nfull" } };

  test("has the name, the summary and a count of those that fire", () => {
    expect(textOf(notice([item("Disk", 1, summary)]))).toBe("FIRING: Disk - It's 97% full\nReply ACK 17");
    const many = [item("Disk", 1, { status: "resolved" }), item("Disk", 1, summary), item("Disk", 1)];
    expect(
      textOf(readNotice({ status: "firing", groupKey: "g", alerts: many, truncatedAlerts: 40 }, String)),
    ).toBe("FIRING: 42 alerts: Disk - It's 97% full\nReply ACK 17");
  });

  test("can have a template, whose unknown variables stay empty", () => {
    expect(
      textOf(notice([item("Disk", 1, summary)]), "{{labels.alertname}}{{labels.team}} on {{list}}"),
    ).toBe("Disk on ops\nReply ACK 17");
  });

  test("gives up an emoji sooner than its words", () => {
    const words = "word ".repeat(50).trim();
    expect(textOf(notice([item("Disk", 1, { annotations: { summary: `🔥 ${words}` } })]))).toContain(
      `Disk - ${words}\n`,
    );
  });

  test("is sound text of at most two segments, whatever the monitor sends", () => {
    const words = fc.oneof(
      fc.string({ unit: "binary", maxLength: 400, size: "max" }),
      fc.string({ maxLength: 400, size: "max" }),
      fc.constant("\ud83d\0"),
    );
    const labels = fc.record({ alertname: words, summary: words }, { requiredKeys: [] });
    const alerts = fc.array(
      fc.record({ labels, annotations: labels, startsAt: words }, { requiredKeys: [] }),
      { maxLength: 3 },
    );
    const holds = (all) => {
      const text = textOf(notice(all));
      return (
        measureText(text).segments <= 2 &&
        text.isWellFormed() &&
        /^FIRING: [^\p{Cc}]+\nReply ACK 17$/u.test(text)
      );
    };
    fc.assert(fc.property(alerts, holds), { seed: 1, numRuns: 100 });
  });
});

describe("a reply", () => {
  test.each([
    ["ack 17", "ack", 17],
    [" Ack #17, on it", "ack", 17],
    ["ＡＣＫ１７", "ack", 17],
    ["STATUS 017", "status", 17],
    ["Ack!", "ack", null],
  ])("%j is a command", (body, verb, number) => {
    expect(readAlertCommand(body)).toEqual({ verb, number });
  });

  test.each(["Acknowledged", "Back in 17", "Reply ACK 17", "ack 12345678901", "Status quo"])(
    "%j is none",
    (body) => {
      expect(readAlertCommand(body)).toBeNull();
    },
  );

  test("gives back any number, in any letter case and with any words after it", () => {
    const holds = (verb, number, rest) => readAlertCommand(`${verb} ${number} ${rest}`).number === number;
    fc.assert(
      fc.property(
        fc.mixedCase(fc.constantFrom("ack", "status")),
        fc.nat(999_999_999),
        fc.string({ unit: "binary" }),
        holds,
      ),
      { seed: 1 },
    );
  });
});
