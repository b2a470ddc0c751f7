import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "./ports.ts";
import { until } from "./until.ts";

/**
 * Debian's Alertmanager, on loopback. It repeats each notice every second, unless `route` says otherwise.
 * `cluster` is its own address for gossip, followed by its peers'.
 */
export async function startAlertmanager(url, key, { route, webhook, cluster = [] } = {}) {
  const folder = await mkdtemp(join(tmpdir(), "textrail-alertmanager-"));
  const address = `127.0.0.1:${await freePort()}`;
  const config = {
    route: {
      receiver: "sms",
      group_by: ["alertname"],
      group_wait: "200ms",
      group_interval: "500ms",
      repeat_interval: "1s",
      ...route,
    },
    receivers: [
      {
        name: "sms",
        webhook_configs: [{ url, http_config: { authorization: { credentials: key } }, ...webhook }],
      },
    ],
  };
  await writeFile(join(folder, "config.yml"), JSON.stringify(config));
  const flags = [
    "--config.file=config.yml",
    "--storage.path=data",
    `--web.listen-address=${address}`,
    `--cluster.listen-address=${cluster[0] ?? ""}`,
    ...cluster.slice(1).map((peer) => `--cluster.peer=${peer}`),
    "--cluster.peer-timeout=1s",
    "--cluster.gossip-interval=20ms",
  ];
  const child = spawn("prometheus-alertmanager", flags, { cwd: folder, stdio: "ignore" });
  const closed = once(child, "close");
  await until(async () => (await fetch(`http://${address}/-/ready`)).ok);
  return {
    async post(alerts) {
      const request = {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(alerts),
      };
      const answer = await fetch(`http://${address}/api/v2/alerts`, request);
      if (!answer.ok) throw new Error(await answer.text());
    },
    async peers() {
      const { cluster } = await (await fetch(`http://${address}/api/v2/status`)).json();
      return cluster.status === "ready" ? cluster.peers.length : 0;
    },
    /** How many notices it has sent. */
    async notices() {
      const metrics = await (await fetch(`http://${address}/metrics`)).text();
      return Number(/^alertmanager_notifications_total\{integration="webhook"\} (\d+)/m.exec(metrics)[1]);
    },
    async stop() {
      child.kill("SIGKILL");
      await closed;
      await rm(folder, { recursive: true, force: true });
    },
  };
}
