import { createHash } from "node:crypto";
import { DAY, HOUR, MINUTE, measureText, SECOND, toPublicEvent } from "@textrail/domain";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeNotice } from "./content.ts";
import { decideAcknowledge, decideFire, decideResolve, decideUpdate, nextPaging } from "./decide.ts";
import { judgeNotice, judgeWaiting, needsNewAlert, waitsUntil } from "./judge.ts";
import { readNotice } from "./notice.ts";
import { evolveAlert } from "./state.ts";
import { openAlertsText, pageText, statusText } from "./texts.ts";

const NOW = Date.UTC(2026, 2, 2, 17);
const digest = (text) => createHash("sha256").update(text).digest("hex").slice(0, 12);

/** A host's alert, which began at `startAt`. */
const down = (instance, startAt = NOW - MINUTE, more = {}) => ({
  status: "firing",
  labels: { alertname: "HostDown", instance },
  startsAt: new Date(startAt).toISOString(),
  ...more,
});
const up = (alert) => ({ ...alert, status: "resolved" });
const [a, b, c] = ["a", "b", "c"].map((host) => down(host));

/** Carries out the verdicts on one key, and keeps the pages without their last line. */
function onCall({ template, stored, ...settings } = {}) {
  const list = { digest_seconds: 60, ...settings };
  const record = (events) => {
    for (const event of events) {
      const recorded = { stream: "alt_1", seq: 1, tenant: "acme", at: desk.now, ...event };
      desk.events.push(recorded);
      desk.alert = JSON.parse(JSON.stringify(evolveAlert(desk.alert, recorded)));
    }
  };
  const carryOut = ({ move, seen }) => {
    if (move === "resolve") record(decideResolve(desk.alert, "main", seen.group));
    else record(move === "fire" ? decideFire(seen, { list: "ops", number: 17 }) : decideUpdate(seen));
    if (move === "fire" || move === "tell")
      desk.pages.push(pageText(desk.alert, desk.content, template).replace("\nReply ACK 17", ""));
    return move;
  };
  const desk = {
    now: NOW,
    alert: stored,
    content: undefined,
    events: [],
    pages: [],
    post(body) {
      const notice = readNotice({ status: "firing", ...body }, digest);
      const verdict = judgeNotice(notice, desk.alert, list, desk.now);
      if (verdict && verdict.move !== "resolve") desk.content = describeNotice(notice, verdict, desk.content);
      return verdict ? carryOut(verdict) : "ignore";
    },
    /** As Alertmanager would, from that address. */
    from(externalURL, alerts, more = {}) {
      const status = alerts.some((each) => each.status !== "resolved") ? "firing" : "resolved";
      return desk.post({ groupKey: "g", externalURL, status, alerts, ...more });
    },
    hear: (...alerts) => desk.from("one", alerts),
    acknowledge: () => record(decideAcknowledge(desk.alert, {})),
    wait(ms) {
      const until = desk.now + ms;
      desk.now = Math.min(until, Math.max(desk.now, waitsUntil(desk.alert) ?? until));
      const verdict = judgeWaiting(desk.alert, list, desk.now);
      if (verdict) carryOut(verdict);
      desk.now = until;
    },
  };
  return desk;
}

describe("a repeat", () => {
  test("changes nothing, from either half of a pair and in any order", () => {
    const desk = onCall();
    expect([desk.hear(a, b), desk.hear(b, a), desk.from("two", [a, b])]).toEqual([
      "fire",
      "ignore",
      "ignore",
    ]);
  });

  test("pages again after a day", () => {
    for (const body of [{ groupKey: "g", alerts: [a] }, { title: "Leak" }]) {
      const desk = onCall();
      desk.post(body);
      desk.wait(DAY + 1);
      expect([desk.post(body), desk.post(body)]).toEqual(["fire", "ignore"]);
    }
  });

  test("pages once from two monitors whose groups differ, or who disagree on the start", () => {
    const desk = onCall();
    for (let round = 0; round < 3; round++) {
      desk.hear(a, b);
      desk.from("two", [a]);
      desk.from("three", [down("a", NOW - 30 * SECOND)]);
      desk.wait(HOUR);
    }
    expect([desk.pages.length, desk.alert.count]).toEqual([1, 2]);
  });
});

describe("firing again with the same start, after the end", () => {
  const ended = () => {
    const desk = onCall();
    desk.hear(a);
    desk.hear(up(a));
    desk.wait(3 * SECOND);
    return desk;
  };

  test("opens within a minute, with no further notice, and then ends as usual", () => {
    const desk = ended();
    desk.hear(a);
    desk.wait(57 * SECOND);
    expect(desk.pages).toEqual(["FIRING: HostDown - a", "FIRING: HostDown - a"]);
    expect([desk.hear(a), desk.hear(up(a))]).toEqual(["ignore", "resolve"]);
  });

  test.each([
    ["its own address", "two", 5 * MINUTE],
    ["the same address", "one", 15 * SECOND],
  ])("pages nobody when the pair's other half, at %s, takes it back", (_name, source, ms) => {
    const desk = ended();
    desk.from(source, [a]);
    desk.wait(ms);
    desk.from(source, [up(a)]);
    desk.wait(HOUR);
    expect([desk.pages.length, desk.alert.status]).toEqual([1, "resolved"]);
  });

  test("opens in the end when the other half never takes it back", () => {
    const desk = ended();
    desk.from("two", [a]);
    desk.wait(6 * MINUTE);
    expect(desk.alert.status).toBe("firing");
  });

  test("opens at once when it is late, has a new start, or brings another host", () => {
    const late = ended();
    late.wait(MINUTE);
    expect([late.hear(a), ended().hear(down("a", NOW + SECOND)), ended().hear(a, b)]).toEqual([
      "fire",
      "fire",
      "fire",
    ]);
  });
});

describe("the end", () => {
  const api = (cluster, startAt) =>
    down("", startAt, { labels: { alertname: "ApiDown", cluster }, annotations: { summary: `${cluster}!` } });

  test.each([
    ["two addresses", "two"],
    ["one address", "one"],
  ])("waits for each of two clusters at %s", (_name, source) => {
    const desk = onCall();
    desk.hear(api("prod"));
    desk.from(source, [api("staging")]);
    for (const _ of [1, 2]) desk.from(source, [up(api("staging"))]);
    expect(desk.alert).toMatchObject({ status: "firing", count: 1 });
    expect(pageText(desk.alert, desk.content)).toBe("FIRING: ApiDown - prod!\nReply ACK 17");
    expect(desk.hear(up(api("prod")))).toBe("resolve");
  });

  test("waits for each of two clusters whose labels are the same", () => {
    const desk = onCall();
    const staging = down("a", NOW - 58 * SECOND);
    desk.hear(a);
    desk.from("two", [staging]);
    const moves = [desk.from("two", [up(staging)]), desk.from("two", [up(staging)]), desk.hear(up(a))];
    expect(moves).toEqual(["update", "ignore", "resolve"]);
  });

  test("may come from the other half of a pair, even with a start of its own", () => {
    for (const last of [a, down("a", NOW + HOUR)]) {
      const desk = onCall();
      desk.hear(a);
      expect(desk.from("two", [up(last)])).toBe("resolve");
    }
  });

  test("of an earlier incident, or of a host that never fired, ends nothing", () => {
    const desk = onCall();
    desk.hear(a);
    expect([desk.hear(up(down("a", NOW - HOUR))), desk.hear(up(b))]).toEqual(["ignore", "ignore"]);
  });

  test("does not wait for a host that was silenced, or for a monitor that has been quiet for days", () => {
    const desk = onCall();
    desk.hear(a, b);
    desk.from("gone", [c]);
    desk.wait(4 * DAY);
    expect(desk.hear(up(b))).toBe("resolve");
  });

  test("waits for a monitor that goes on repeating", () => {
    const desk = onCall({ escalate_after_seconds: 60 });
    desk.hear(a);
    for (let hours = 0; hours < 120; hours += 4) {
      desk.wait(4 * HOUR);
      desk.hear(a);
    }
    desk.from("two", [b]);
    expect(desk.from("two", [up(b)])).toBe("update");
    expect(desk.events.length).toBeLessThan(10);
  });

  test("can be given by key, for the whole group", () => {
    const desk = onCall();
    desk.hear(a);
    desk.from("two", [b]);
    expect(desk.post({ key: "g", status: "resolved" })).toBe("resolve");
  });

  test("waits for what max_alerts leaves out, which is no news when it shows", () => {
    const desk = onCall();
    const cut = (alert, truncatedAlerts) => desk.from("one", [alert], { truncatedAlerts });
    const moves = [cut(a, 2), cut(up(a), 2), cut(b, 1), cut(up(b), 1), cut(up(c), 0)];
    expect(moves).toEqual(["fire", "update", "update", "update", "resolve"]);
  });

  test("of a cut list is believed when Alertmanager says that all have ended", () => {
    const desk = onCall();
    desk.from("one", [a], { truncatedAlerts: 2 });
    const more = { truncatedAlerts: 2, notification_reason: "all alerts resolved" };
    expect(desk.from("one", [up(a)], more)).toBe("resolve");
  });

  test("comes with the last host of the last cluster, and every host is paged about, whatever the order", () => {
    const step = fc.record({ cluster: fc.nat(2), host: fc.nat(3), seconds: fc.constantFrom(1, 20, 400) });
    const holds = (steps, maxAlerts, sharesAddress) => {
      const desk = onCall();
      const clusters = [new Map(), new Map(), new Map()];
      for (const { cluster, host, seconds } of steps) {
        const firing = clusters[cluster];
        const known = firing.get(host);
        firing.set(host, known ? up(known) : down(`c${cluster}h${host}`, desk.now));
        const all = [...firing].sort().map(([, alert]) => alert);
        const paged = desk.pages.length;
        const source = sharesAddress && maxAlerts > 3 ? "one" : `am${cluster}`;
        desk.from(source, all.slice(0, maxAlerts), { truncatedAlerts: Math.max(0, all.length - maxAlerts) });
        if (known) firing.delete(host);
        expect(desk.alert.status).toBe(clusters.some(({ size }) => size > 0) ? "firing" : "resolved");
        if (!known && all.indexOf(firing.get(host)) < maxAlerts)
          expect(desk.pages.length > paged || waitsUntil(desk.alert) !== null).toBe(true);
        desk.wait(seconds * SECOND);
      }
    };
    const steps = fc.array(step, { maxLength: 40, size: "max" });
    fc.assert(fc.property(steps, fc.constantFrom(1, 2, 9), fc.boolean(), holds), { seed: 1, numRuns: 200 });
  });
});

describe("a host that joins", () => {
  const [box, db] = [down("test-box"), down("db-primary")];

  test("an acknowledged alert is paged by name", () => {
    const desk = onCall({ escalate_after_seconds: 60 });
    desk.hear(box);
    desk.acknowledge();
    expect([desk.hear(box, db), desk.alert.status]).toEqual(["fire", "firing"]);
    expect(desk.pages[1]).toBe("FIRING: 2 alerts: HostDown on db-primary (new), test-box");
    expect(statusText(desk.alert, desk.content)).toBe("Alert 17 is firing: HostDown on db-primary (new)");
  });

  test("is named even by a template that has no place", () => {
    const desk = onCall({ template: "{{title}}!" });
    desk.hear(box);
    desk.hear(box, db);
    expect(desk.pages).toEqual(["HostDown!", "db-primary (new): HostDown!"]);
  });

  test("does not start an escalation again that is under way", () => {
    const desk = onCall({ escalate_after_seconds: 60 });
    expect([desk.hear(box), desk.hear(box, db)]).toEqual(["fire", "tell"]);
  });

  test("pages when it restarts, though its end was never sent", () => {
    const desk = onCall();
    desk.hear(a, b);
    desk.wait(HOUR);
    expect(desk.hear(a, down("b", desk.now))).toBe("fire");
  });

  test("pages where the last incident was acknowledged and silenced, and so never ended", () => {
    const desk = onCall({ escalate_after_seconds: 60 });
    desk.hear(a);
    desk.acknowledge();
    desk.wait(7 * DAY);
    const later = down("b", desk.now);
    expect([desk.hear(later), desk.alert.count, desk.hear(up(later))]).toEqual(["fire", 1, "resolve"]);
  });

  test("pages when max_alerts hides it", () => {
    const desk = onCall();
    desk.hear(a);
    expect(desk.from("one", [a], { truncatedAlerts: 1 })).toBe("fire");
    desk.wait(HOUR);
    const inAnothersPlace = { truncatedAlerts: 1, notification_reason: "new alerts added" };
    expect(desk.from("one", [a], inAnothersPlace)).toBe("fire");
  });

  test("during a pause is paged when that ends, unless it has recovered", () => {
    const desk = onCall();
    desk.hear(a);
    desk.hear(a, b);
    desk.hear(a, b, db);
    desk.acknowledge();
    desk.wait(MINUTE);
    desk.hear(a, b, db, c);
    desk.hear(a, b, db, up(c));
    desk.wait(HOUR);
    expect(desk.pages.slice(2)).toEqual(["FIRING: 3 alerts: HostDown on db-primary (new), a, b"]);
  });

  test("every 12 seconds for an hour makes nine pages, the last of which counts them all", () => {
    const desk = onCall();
    const hosts = [];
    for (let index = 0; index < 300; index++) {
      hosts.push(down(`web${index}`, desk.now));
      desk.hear(...hosts);
      desk.wait(12 * SECOND);
    }
    desk.wait(15 * MINUTE);
    expect(desk.pages).toHaveLength(9);
    expect(desk.pages[8]).toMatch(/^FIRING: 300 alerts: HostDown on web\d+ \(new\), .* and \d+ more/);
    expect([desk.hear(...hosts), desk.hear(...hosts.map(up))]).toEqual(["ignore", "resolve"]);
  });
});

describe("an alert that release 0.2.0 stored", () => {
  const stored = (more) => ({
    status: "acknowledged",
    number: 17,
    pages: [],
    count: 1,
    names: [digest("HostDown")],
    firstStartAt: NOW - MINUTE,
    lastStartAt: NOW - MINUTE,
    firedAt: NOW,
    ...more,
  });

  test("is not paged again by a repeat, and ends with or without one", () => {
    const desk = onCall({ stored: stored({ count: 2 }) });
    expect([desk.hear(a, b), desk.hear(up(a), up(b))]).toEqual(["update", "resolve"]);
    expect(onCall({ stored: stored() }).hear(up(a))).toBe("resolve");
    expect(onCall({ stored: stored() }).hear(up(down("a", NOW - HOUR)))).toBe("ignore");
  });

  test("pages for a host that joins", () => {
    for (const joiner of [b, down("b", NOW)])
      expect(onCall({ stored: stored() }).hear(a, joiner)).toBe("fire");
  });

  test("outlasts another cluster's", () => {
    const desk = onCall({ stored: stored() });
    const staging = down("b", NOW);
    const moves = [desk.from("two", [staging]), desk.from("two", [up(staging)]), desk.hear(up(a))];
    expect(moves).toEqual(["fire", "update", "resolve"]);
  });

  test("as resolved holds back what may be an echo", () => {
    const desk = onCall({ stored: stored({ status: "resolved", resolvedAt: NOW }) });
    expect(desk.hear(a)).toBe("update");
    desk.wait(MINUTE);
    expect(desk.pages).toHaveLength(1);
  });
});

describe("Grafana", () => {
  const old = (state, more) => ({
    title: `[${state}] Load`,
    ruleId: 4,
    ruleName: "Load",
    state,
    message: "Too high",
    evalMatches: [{ metric: "web1", value: 9, tags: null }],
    ...more,
  });

  test.each([
    ["DatasourceNoData", {}, "FIRING: Checkout latency (DatasourceNoData)"],
    [
      "DatasourceError",
      { summary: "p99 is [no value]", Error: "connection refused" },
      "FIRING: Checkout latency (DatasourceError) - connection refused",
    ],
  ])("names the rule behind %s", (alertname, annotations, page) => {
    const desk = onCall();
    const labels = { alertname, rulename: "Checkout latency", datasource_uid: "P1", ref_id: "A" };
    desk.hear({ labels, annotations });
    expect(desk.pages).toEqual([page]);
  });

  test("in its old format fires, loses its data, and resolves, under the key that release 0.2.0 gave it", () => {
    const desk = onCall();
    const states = ["alerting", "alerting", "no_data", "ok", "ok"];
    const moves = states.map((state) => desk.post(old(state, state === "no_data" && { evalMatches: [] })));
    expect(moves).toEqual(["fire", "ignore", "fire", "resolve", "ignore"]);
    expect(desk.pages).toEqual([
      "FIRING: Load on web1 - Too high",
      "FIRING: Load (DatasourceNoData) - Too high",
    ]);
    expect(desk.content.key).toBe("[Alerting] Load");
  });

  test("in its old format keeps apart two rules of one name", () => {
    const desk = onCall();
    const moves = [old("alerting"), old("alerting", { ruleId: 5 }), old("ok")].map(desk.post);
    expect(moves).toEqual(["fire", "fire", "update"]);
  });

  test("is not taken for a caller who has fields of the same names", () => {
    expect(onCall().post({ title: "Leak", state: "ok", ruleName: 7, externalURL: {} })).toBe("fire");
  });

  const fingerprint = "57c6d9296de2ad39";
  test.each([
    [
      { alerts: [{ labels: { alertname: "TestAlert" }, annotations: { summary: "Notification test" } }] },
      true,
    ],
    [{ groupKey: `sms-${fingerprint}-1772470800`, alerts: [{ ...a, fingerprint }] }, true],
    [old("alerting", { ruleName: "Test notification", message: "Someone is testing the alert" }), true],
    [{ groupKey: `sms-${fingerprint}-1772470800`, alerts: [a] }, false],
    [{ alerts: [{ labels: { alertname: "TestAlert" } }] }, false],
  ])("is known to be testing by %j: %s", (body, isTest) => {
    expect(readNotice({ status: "firing", ...body }, digest).isTest).toBe(isTest);
  });
});

describe("a page", () => {
  const textOf = (alerts, template = undefined, more = {}) => {
    const desk = onCall({ template });
    desk.from("one", alerts, more);
    return desk.pages[0];
  };
  const alert = (labels, summary = "Too many 5xx responses") => ({
    labels: { alertname: "Errors", ...labels },
    annotations: { summary },
  });
  const webs = ["web1", "web2", "web3"].map((instance) => alert({ instance, job: "web" }));

  test.each([
    [webs, "3 alerts: Errors on web1, web2, web3 - Too many 5xx responses"],
    [[up(webs[0]), webs[1]], "Errors on web2 - Too many 5xx responses"],
    [[alert({ instance: "web1" }, "It’s web1\nagain")], "Errors - It's web1 again"],
    [
      [alert({ pod: "api-7", instance: "10.0.0.7:80", cluster: "prod" }, "")],
      "Errors on api-7/prod - 10.0.0.7:80",
    ],
    [[alert({ queue: "orders", severity: "page" }, "Long")], "Errors on queue=orders - Long"],
    [
      ["/", "/var"].map((mount) => alert({ instance: "db1", job: "node", mount }, "Full")),
      "2 alerts: Errors on db1 mount=/, db1 mount=/var - Full",
    ],
  ])("says where: %#", (alerts, words) => {
    expect(textOf(alerts)).toBe(`FIRING: ${words}`);
  });

  test("counts alerts that have the same labels", () => {
    expect(textOf([alert({}, "One"), alert({}, "Two")])).toBe("FIRING: 2 alerts: Errors - One");
  });

  test("counts those that the monitor left out", () => {
    expect(textOf(webs, undefined, { truncatedAlerts: 40 })).toContain(
      "43 alerts: Errors on web1, web2, web3 and 40 more - Too",
    );
  });

  test.each(["long ", "долго "])("keeps the place beside a name and a summary that are %s", (word) => {
    const words = word.repeat(80);
    expect(textOf([alert({ alertname: words, instance: "web1" }, words)])).toContain("... on web1 - ");
  });

  test("can have a template, whose unknown variables stay empty", () => {
    expect(textOf(webs, "{{labels.alertname}}{{labels.team}} for {{list}}: {{where}}")).toBe(
      "Errors for ops: web1, web2, web3",
    );
  });

  test("gives up an emoji sooner than its words", () => {
    const words = "word ".repeat(45).trim();
    expect(textOf([alert({}, `🔥 ${words}`)])).toBe(`FIRING: Errors - ${words}`);
  });

  test("is sound text of at most two segments, whatever the monitor sends", () => {
    const words = fc.oneof(
      fc.string({ unit: "binary", maxLength: 400, size: "max" }),
      fc.string({ maxLength: 400, size: "max" }),
      fc.constant("\ud83d\0"),
    );
    const labels = fc.record({ alertname: words, summary: words, instance: words }, { requiredKeys: [] });
    const alerts = fc.array(
      fc.record({ labels, annotations: labels, startsAt: words }, { requiredKeys: [] }),
      {
        maxLength: 3,
      },
    );
    const grafana = fc.record({
      ruleName: words,
      state: words,
      evalMatches: fc.jsonValue(),
      tags: fc.jsonValue(),
    });
    const holds = (all, more) => {
      const text = `${textOf(all, undefined, { ...more, status: "firing" })}\nReply ACK 17`;
      return (
        measureText(text).segments <= 2 &&
        text.isWellFormed() &&
        /^FIRING: [^\p{Cc}]+\nReply ACK 17$/u.test(text)
      );
    };
    fc.assert(fc.property(alerts, grafana, holds), { seed: 1, numRuns: 100 });
  });
});

test("what is stored has a bound, and events hold no word of a notice", () => {
  const desk = onCall();
  const long = "secret".repeat(500);
  const annotations = Object.fromEntries(Array.from({ length: 80 }, (_, index) => [`${index}${long}`, long]));
  for (let cluster = 0; cluster < 70; cluster++) {
    const hosts = Array.from({ length: 150 }, (_, host) =>
      down(`secret${cluster}-${host}`, NOW, { annotations }),
    );
    desk.from(`http://secret${cluster}`, hosts, { groupKey: long.repeat(30) });
    if (cluster % 10 === 0) desk.from(`http://secret${cluster}`, hosts.map(up));
  }
  expect(JSON.stringify(desk.alert).length).toBeLessThan(40_000);
  expect(JSON.stringify(desk.content).length).toBeLessThan(100_000);
  expect(JSON.stringify(desk.events)).not.toContain("secret");
  expect(Object.keys(toPublicEvent(desk.events[0]).data)).not.toContain("group");
});

test("an alert whose history is long gives way to a new one at its next page, and no sooner", () => {
  const isNew = (seq, move) => needsNewAlert({ status: "firing", seq }, { move });
  expect([isNew(999, "fire"), isNew(1000, "update"), isNew(1000, "fire")]).toEqual([false, false, true]);
});

describe("an escalation", () => {
  const alert = { status: "firing", pageAt: NOW, pages: [{ contactId: "ada", at: NOW }] };
  const next = (members, ms, more = {}) =>
    nextPaging({ ...alert, ...more }, members, members.length > 0 ? 2 : undefined, () => false, NOW + ms);

  test("waits for a list that this process lacks, and gives up aloud on one that was deleted", () => {
    expect(next([], 7 * SECOND)).toEqual({ need: "wait", until: NOW + 12 * SECOND });
    expect(next([], HOUR)).toMatchObject({ need: "record", events: [{ type: "alert.unanswered" }] });
  });

  test("that had nobody left goes on when the list gains a member", () => {
    expect(next(["ada"], HOUR, { isUnanswered: true })).toEqual({ need: "wait", until: null });
    expect(next(["ada", "bo"], HOUR, { isUnanswered: true })).toEqual({ need: "page", contactIds: ["bo"] });
  });
});

test("the answer to a reply that names no alert lists the first few", () => {
  const open = Array.from({ length: 6 }, (_, index) => ({ number: 9 - index, status: "firing" }));
  expect(openAlertsText(open)).toMatch(/^Alert 9 is firing, .* 5 is firing, and more are open\. .* ACK 9\.$/);
});
