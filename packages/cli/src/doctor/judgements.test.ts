import { expect, test } from "vitest";
import { judgeCluster } from "./kafka.ts";
import { judgeClock, judgePath, judgeServer } from "./postgres.ts";
import { judgePublicUrl } from "./public-url.ts";

const levels = (findings) => findings.map(({ level }) => level);

test.each([
  ["https://sms.acme.com:8443/textrail", []],
  ["https://172.32.0.1", []],
  ["http://sms.acme.com", ["warning"]],
  ...[
    "localhost:8080",
    "127.0.0.1",
    "0.0.0.0",
    "10.1.2.3",
    "172.31.0.1",
    "192.168.1.9",
    "[::1]",
    "[fd00::1]",
    "[::ffff:10.0.0.1]",
    "textrail",
    "api.default.svc.cluster.local.",
    "sms.example.com",
  ].map((host) => [`https://${host}`, ["error"]]),
])("a real provider and the PUBLIC_URL %s give %j", (url, expected) => {
  expect(levels(judgePublicUrl(url, ["http://127.0.0.1:1", "https://api.twilio.com"]))).toEqual(expected);
});

test("an old server is an error, and fsync off a warning", () => {
  const settings = { fsync: "on", full_page_writes: "on" };
  const judge = (facts) => levels(judgeServer({ major: 15, settings, ...facts }));
  expect(judge({})).toEqual(["ok", "ok"]);
  expect(judge({ major: 14 })).toEqual(["error", "ok"]);
  expect(judge({ settings: { ...settings, fsync: "off" } })).toEqual(["ok", "warning"]);
});

test("clock skew counts in both directions", () => {
  expect(levels([999, -1000, 4999, -5000].map(judgeClock))).toEqual(["ok", "warning", "warning", "warning"]);
});

test.each([
  [{ leader: 1, replicas: [1, 2, 3], isr: [1, 2, 3] }, "ok"],
  [{ leader: 1, replicas: [1, 2, 3], isr: [1, 3] }, "warning"],
  [{ leader: -1, replicas: [2], isr: [2] }, "error"],
])("the partition %j is %s", (partition, level) => {
  const topics = [{ name: "events", partitions: [partition] }];
  expect(levels(judgeCluster({ brokers: 3, topics, missingTopics: [] }))).toEqual(["ok", level]);
});

test.each([
  [[["api"], ["sender"]], /^Texts go from api to sender by the bus/],
  [[["api", "sender"], ["api"], ["sender"]], /^In 1 of 2 api processes, texts go to the sender in memory/],
])("the processes %j are told which way texts travel", (layout, detail) => {
  expect(judgePath(layout.map((services) => ({ services }))).detail).toMatch(detail);
});
