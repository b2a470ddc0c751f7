import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "./ports.ts";
import { until } from "./until.ts";

/** Debian's Alertmanager, alone and on loopback, which repeats each notice every second. */
export async function startAlertmanager(url, key) {
  const folder = await mkdtemp(join(tmpdir(), "textrail-alertmanager-"));
  const address = `127.0.0.1:${await freePort()}`;
  const config = {
    route: {
      receiver: "sms",
      group_by: ["alertname"],
      group_wait: "200ms",
      group_interval: "500ms",
      repeat_interval: "1s",
    },
    receivers: [
      { name: "sms", webhook_configs: [{ url, http_config: { authorization: { credentials: key } } }] },
    ],
  };
  await writeFile(join(folder, "config.yml"), JSON.stringify(config));
  const flags = [
    "--config.file=config.yml",
    "--storage.path=data",
    `--web.listen-address=${address}`,
    "--cluster.listen-address=",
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
    /** How many notices it has sent. */
    async notices() {
      const metrics = await (await fetch(`http://${address}/metrics`)).text();
      return Number(/^alertmanager_notifications_total\{integration="webhook"\} (\d+)/m.exec(metrics)[1]);
    },
    async stop() {
      child.kill("SIGKILL");
      await closed;
      await rm(folder, { recursive: true });
    },
  };
}
