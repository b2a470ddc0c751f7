import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { hasKafka } from "@textrail/test/kafka";
import { scrape, sumOf } from "@textrail/test/metrics";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { canRun } from "@textrail/test/tools";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { fromRoot, readText, readYaml } from "./files.fixtures.ts";

const RULES_FILE = "infra/prometheus/alerts.yml";
const rules = readYaml(RULES_FILE).groups.flatMap((group) => group.rules);
const alerts = rules.map((rule) => rule.alert);
const panelQueries = JSON.parse(readText("infra/grafana/dashboard.json"))
  .panels.flatMap((panel) => panel.targets ?? [])
  .map(({ expr }) => expr.replaceAll("$__rate_interval", "1m"));
const hasPromtool = canRun("promtool");

function promtool(args, input = undefined) {
  const { status, stdout, stderr, error } = spawnSync("promtool", args, { encoding: "utf8", input });
  expect(status, `${error ?? ""}${stdout}${stderr}`).toBe(0);
}

test("the runbook has an entry for each alert and no other, and each alert links to its own", () => {
  expect(readText("docs/runbook.md").match(/(?<=^## )Textrail\w+$/gm)).toEqual(alerts);
  for (const { alert, annotations } of rules) {
    expect(annotations.runbook).toBe(`docs/runbook.md#${alert.toLowerCase()}`);
  }
});

test.runIf(hasPromtool)("each alert has unit tests, quiet and firing, and they pass", () => {
  const cases = readYaml("infra/prometheus/alerts.test.yml").tests.flatMap((each) => each.alert_rule_test);
  const tested = (isFiring) =>
    cases.filter((each) => Boolean(each.exp_alerts) === isFiring).map((each) => each.alertname);
  expect(new Set(tested(true))).toEqual(new Set(alerts));
  expect(new Set(tested(false))).toEqual(new Set(alerts));
  promtool(["test", "rules", fromRoot("infra/prometheus/alerts.test.yml")]);
  promtool(["check", "config", "--syntax-only", fromRoot("infra/prometheus/prometheus.yml")]);
});

describe("against running processes", () => {
  let stack;
  let listener;
  let acme;
  /** Scrapes around a provider's outage, in which alone some metrics have a series. */
  let before, during, after;

  beforeAll(async () => {
    stack = await startStack({
      bus: hasKafka ? "kafka" : "postgres",
      processes: [["api", "ingester"], ["sender"]],
      async tenants({ simulator }) {
        listener = await simulator.openListener();
        return { acme: { accounts: { tw: { base_url: listener.url } } } };
      },
    });
    ({ acme } = stack.tenants);
    await acme.sendAndWait();

    before = await snapshot(isSettled);
    await listener.close();
    const messages = await acme.sendMany(
      Array.from({ length: 6 }, () => ({ to: newPhone(), body: "Hello" })),
    );
    during = await snapshot((samples) => sumOf(samples, "textrail_account_breaker_open") === 2);
    await listener.reopen();
    for (const message of messages) await acme.waitFor(message, "delivered");
    after = await snapshot(isSettled);
  });
  afterAll(() => stack?.stop());

  /** A scrape of every process, once `isReady` holds for it. */
  const snapshot = (isReady) =>
    until(async () => {
      const scrapes = await Promise.all(stack.processes.map((each) => scrape(stack, each)));
      const samples = scrapes.flatMap((each, instance) =>
        each.samples.map((sample) => ({
          ...sample,
          labels: { ...sample.labels, job: "textrail", instance },
        })),
      );
      return isReady(samples) && samples;
    });
  const isSettled = (samples) =>
    ["textrail_account_breaker_open", "textrail_kafka_lag"].every((name) => !sumOf(samples, name));

  function withFile(name, content) {
    const path = join(stack.folder, name);
    writeFileSync(path, stringify(content));
    return path;
  }

  test("a provider outage is counted by its class", () => {
    expect(
      sumOf(during, "textrail_provider_errors_total", { class: "provider_unavailable" }),
    ).toBeGreaterThan(0);
  });

  test.runIf(hasPromtool)("a provider outage fires its alerts and no other, and its end clears it", () => {
    // Each state is held for as many minutes as it is listed.
    const minutes = [...Array(10).fill(before), during, during, ...Array(10).fill(after)];
    const firing = (minute, alerts) => ({
      // Failures stay a warning for half a minute, which the replay would stretch to ten.
      expr: 'count by (alertname, account, code) (ALERTS{alertstate="firing",code!="account_failing"})',
      eval_time: `${minute}m`,
      exp_samples: alerts.map((labels) => ({ labels, value: 1 })),
    });
    const replay = {
      interval: "1m",
      input_series: seriesOf(minutes),
      promql_expr_test: [
        firing(9, []),
        firing(11, [
          '{alertname="TextrailProviderDown",account="acme-tw"}',
          '{alertname="TextrailTrouble",code="account_down"}',
        ]),
        firing(21, []),
      ],
    };
    promtool([
      "test",
      "rules",
      withFile("outage.yml", { rule_files: [fromRoot(RULES_FILE)], tests: [replay] }),
    ]);
  });

  test.runIf(hasPromtool)("promtool finds the metrics and the dashboard's queries well formed", async () => {
    promtool(["check", "metrics"], (await scrape(stack, stack.processes[0])).text);
    const recorded = panelQueries.map((expr, index) => ({ record: `panel_${index}`, expr }));
    promtool(["check", "rules", withFile("panels.yml", { groups: [{ name: "panels", rules: recorded }] })]);
  });

  test.runIf(hasKafka)("rules and panels use only metrics, labels and values that exist", async () => {
    const stranger = { ...acme.texts()[0], id: `SM${"0".repeat(32)}`, to: newPhone() };
    await stack.simulator.postReceipt(stranger, { status: "delivered", url: acme.tw.inboundUrl });
    const samples = [...during, ...(await snapshot((all) => sumOf(all, "textrail_kafka_lag") !== undefined))];

    for (const query of [...rules.map((rule) => rule.expr), ...panelQueries]) {
      const selectors = [...query.matchAll(/\b((?:textrail|process|nodejs)_\w+)(?:\{(.*?)\})?/g)];
      const used = samples.filter((sample) => selectors.some(([, name]) => name === sample.name));
      for (const [, name, matchers = ""] of selectors) {
        expect(sumOf(used, name), name).toBeDefined();
        for (const [, label, operator, values] of matchers.matchAll(/(\w+)(=~?|![=~])"(.*?)"/g)) {
          const known = used.filter((each) => each.name === name).map((each) => each.labels[label]);
          expect(known, `${name} by ${label}`).not.toContain(undefined);
          // These have a series only while there is something to count.
          if (["textrail_messages", "textrail_trouble"].includes(name) || operator.startsWith("!")) continue;
          expect(known, `${name} by ${label}`).toEqual(expect.arrayContaining(values.split("|")));
        }
      }
      const groupings = [...query.matchAll(/ by \((.*?)\)/g)].flatMap(([, labels]) => labels.split(", "));
      expect(
        used.flatMap((each) => Object.keys(each.labels)),
        query,
      ).toEqual(expect.arrayContaining(groupings));
    }
  });

  test("the manual lists every metric, and no other", async () => {
    const { text } = await scrape(stack, stack.processes[0]);
    const listed = readText("docs/metrics.md").match(/(?<=^- `)(textrail|process|nodejs)_\w+/gm);
    expect(listed.sort()).toEqual(text.match(/(?<=^# TYPE )\w+/gm).sort());
  });
});

/** Scrapes, one a minute, as promtool's input. */
function seriesOf(scrapes) {
  const series = new Map();
  for (const [minute, samples] of scrapes.entries()) {
    for (const { name, labels, value } of samples) {
      const selector = `${name}{${Object.entries(labels).map(([label, text]) => `${label}="${text}"`)}}`;
      if (!series.has(selector))
        series.set(
          selector,
          scrapes.map(() => "_"),
        );
      series.get(selector)[minute] = value;
    }
  }
  return [...series].map(([selector, values]) => ({ series: selector, values: values.join(" ") }));
}
