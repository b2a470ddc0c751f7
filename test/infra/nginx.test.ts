import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:https";
import { join } from "node:path";
import { freePort } from "@textrail/test/ports";
import { startStack } from "@textrail/test/stack";
import { newPhone, TELNYX_NUMBER } from "@textrail/test/tenant";
import { canRun, TOOLS_PATH } from "@textrail/test/tools";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readText } from "./files.fixtures.ts";

const SERVER_NAME = "sms.example.com";

/** The shipped site with its addresses filled in, and a plain port as well: the simulator trusts no certificate of ours. */
function startNginx({ folder, upstream, prefix, plainPort, tlsPort }) {
  const certificate = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${SERVER_NAME} -keyout privkey.pem -out fullchain.pem`;
  execFileSync("openssl", certificate.split(" "), { cwd: folder, stdio: "pipe" });
  const site = [
    ["listen 443 ssl;", `listen 127.0.0.1:${tlsPort} ssl; listen 127.0.0.1:${plainPort};`],
    ["127.0.0.1:8080", upstream],
    ["/etc/ssl/textrail", folder],
    ["location /webhooks/", `location ${prefix}/webhooks/`],
  ].reduce((text, [shipped, ours]) => {
    expect(text).toContain(shipped);
    return text.replaceAll(shipped, ours);
  }, readText("infra/nginx/textrail.conf"));
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (use) => `${use}_temp_path ${use};`,
  );
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${temporary.join(" ")}\n${site} }`,
  );
  return spawn("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], {
    env: { PATH: TOOLS_PATH },
    stdio: ["ignore", "ignore", process.env.SHOW_LOGS ? "inherit" : "ignore"],
  });
}

describe.runIf(canRun("nginx") && canRun("openssl")).each(["", "/sms"])(
  "behind nginx, with the prefix '%s'",
  (prefix) => {
    let stack;
    let nginx;
    let tlsPort;

    /** The path goes as it is written: `fetch` would resolve its dots. */
    async function statusOf(method, path, body = undefined) {
      const headers = { authorization: `Bearer ${stack.env.OPERATOR_KEY}` };
      const ca = readFileSync(join(stack.folder, "fullchain.pem"));
      const options = {
        host: "127.0.0.1",
        port: tlsPort,
        servername: SERVER_NAME,
        ca,
        method,
        path,
        headers,
      };
      const [response] = await once(request({ ...options, agent: false }).end(body), "response");
      response.resume();
      const isTextrails = /json/.test(response.headers["content-type"]);
      return `${response.statusCode} from ${isTextrails ? "textrail" : "nginx"}`;
    }

    beforeAll(async () => {
      const plainPort = await freePort();
      tlsPort = await freePort();
      stack = await startStack({
        env: { PUBLIC_URL: `http://127.0.0.1:${plainPort}${prefix}` },
        tenants: { tw: {}, tx: { senders: [{ account: "tx", from: TELNYX_NUMBER, rate: 1000 }] } },
      });
      nginx = startNginx({
        folder: stack.folder,
        upstream: new URL(stack.apiUrl).host,
        prefix,
        plainPort,
        tlsPort,
      });
      await until(() => statusOf("GET", "/"));
    });
    afterAll(async () => {
      if (nginx?.kill()) await once(nginx, "close");
      await stack?.stop();
    });

    test.each(["tw", "tx"])("the signed receipts and STOP of %s get through", async (via) => {
      const tenant = stack.tenants[via];
      const to = newPhone();
      await tenant.sendAndWait({ to });
      await tenant.receive(to, "STOP", { via });
      expect((await tenant.contact(to)).consent).toBe("opted_out");
    });

    test("a webhook with no signature is refused by Textrail, and one too large by nginx", async () => {
      const path = `${prefix}/webhooks/tw-tw`;
      expect(await statusOf("POST", path, "Body=STOP")).toBe("403 from textrail");
      expect(await statusOf("POST", path, "x".repeat(257 * 1024))).toBe("413 from nginx");
      expect(await statusOf("GET", path)).toBe("404 from textrail");
      expect(await statusOf("PUT", path)).toBe("403 from nginx");
    });

    test("no other route is exposed", async () => {
      for (const route of ["/metrics", "/readyz", "/console", "/openapi.json", "/v1/messages"]) {
        for (const way of ["", prefix, `${prefix}/webhooks/..`, `${prefix}/webhooks/%2e%2e`]) {
          for (const method of ["GET", "POST"]) {
            expect(await statusOf(method, way + route), `${method} ${way}${route}`).toBe("404 from nginx");
          }
        }
      }
    });
  },
);
