import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { freePort } from "./ports.ts";
import { TOOLS_PATH } from "./tools.ts";
import { until } from "./until.ts";

const HOST = "127.0.0.1";
export const KANNEL_SECRET = "a-webhook-secret-for-kannel";

/**
 * Kannel with the manual's own settings, and a handset on its fake SMSC. `smscs` are more groups for its file.
 * It starts once `start` has the URL for replies.
 */
export async function prepareKannel(smscs = "") {
  const folder = await mkdtemp(join(tmpdir(), "textrail-kannel-"));
  const [admin, box, sendsms, fake] = await Promise.all(Array.from({ length: 4 }, freePort));
  await Promise.all(["store", "dlr"].map((name) => mkdir(join(folder, name))));
  const manual = await readFile(new URL("../../docs/gateways.md", import.meta.url), "utf8");
  const settingsFor = (webhookUrl) =>
    [
      [
        "group = core",
        `$&\nadmin-port = ${admin}\nadmin-interface = ${HOST}\nadmin-password = admin\nsmsbox-port = ${box}\nsmsbox-interface = ${HOST}`,
      ],
      [
        "group = smsbox",
        `$&\nbearerbox-host = ${HOST}\nsendsms-port = ${sendsms}\nsendsms-interface = ${HOST}`,
      ],
      ["http-queue-delay = 10", "http-queue-delay = 1"],
      ["/var/spool/kannel", folder],
      ["PUBLIC_URL/webhooks/smsc", webhookUrl],
      ["KANNEL_WEBHOOK_SECRET", KANNEL_SECRET],
      ["KANNEL_PASSWORD", "p&ss+word"],
    ].reduce((text, [printed, ours]) => text.replaceAll(printed, ours), /```ini\n([^`]+)/.exec(manual)[1]) +
    `\ngroup = smsc\nsmsc = fake\nsmsc-id = fake\nport = ${fake}\nour-host = ${HOST}\nallowed-prefix = "+1;1"\n\n${smscs}`;

  const boxes = [];
  let handset;
  const run = (command) =>
    boxes.push(
      spawn(command, ["kannel.conf"], {
        cwd: folder,
        env: { PATH: TOOLS_PATH },
        stdio: ["ignore", "ignore", process.env.SHOW_LOGS ? "inherit" : "ignore"],
      }),
    );
  const reach = (port) =>
    until(async () => {
      const socket = connect(port, HOST);
      await once(socket, "connect");
      return socket.on("error", () => {});
    });

  const kannel = {
    account: {
      provider: "kannel",
      base_url: `http://${HOST}:${sendsms}`,
      username: "textrail",
      password: "p&ss+word",
      webhook_secret: KANNEL_SECRET,
    },
    /** Each segment that the fake SMSC got. */
    segments: [],
    textsTo: (to) => kannel.segments.filter((segment) => segment.to === to),
    reply: (from, to, text) => handset.write(`${from} ${to} text ${text}\n`),
    async start(webhookUrl = undefined) {
      if (webhookUrl) await writeFile(join(folder, "kannel.conf"), settingsFor(webhookUrl));
      run("bearerbox");
      await until(async () => (await fetch(`http://${HOST}:${admin}/status?password=admin`)).ok);
      handset = await reach(fake);
      createInterface(handset)
        .on("line", (line) => kannel.segments.push(readSegment(line)))
        .on("error", () => {});
      run("smsbox");
      (await reach(sendsms)).destroy();
    },
    async halt(signal) {
      for (const child of boxes.splice(0).reverse()) if (child.kill(signal)) await once(child, "close");
      handset?.destroy();
    },
    async stop() {
      await kannel.halt("SIGKILL");
      await rm(folder, { recursive: true });
    },
  };
  return kannel;
}

const unescaped = (text) => Buffer.from(unescape(text.replaceAll("+", " ")), "latin1");

/** A line is `FROM TO text WORDS`, `FROM TO ucs-2 BYTES` or `FROM TO udh BYTES data BYTES`. */
function readSegment(line) {
  const [, from, to, header, kind, rest] = /^(\S+) (\S+) (?:udh (\S+) )?(\S+) (.*)$/.exec(line);
  return {
    from,
    to,
    kind,
    header: header && [...unescaped(header)],
    bytes: kind === "text" ? Buffer.from(rest) : unescaped(rest),
  };
}
