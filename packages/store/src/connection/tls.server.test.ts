import { chown, mkdtemp, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { makeCertificate } from "@textrail/test/certificates";
import { startPostgres } from "@textrail/test/postgres";
import { canRun } from "@textrail/test/tools";
import { beforeAll, describe, expect, test } from "vitest";
import { Connector } from "./connector.ts";

const NOBODY = 65_534;

describe.runIf(canRun("openssl"))("sslmode, as libpq has it", () => {
  const urls = {};
  const files = {};

  beforeAll(async () => {
    const folder = await mkdtemp(join(tmpdir(), "textrail-tls-"));
    for (const name of ["server", "stranger", "textrail"]) files[name] = await makeCertificate(folder, name);
    const hba = join(folder, "pg_hba.conf");
    await writeFile(hba, "hostssl postgres all all scram-sha-256\nhostssl template1 all all cert\n");
    if ((await stat(folder)).uid === 0)
      for (const path of [folder, files.server.key]) await chown(path, NOBODY, NOBODY);
    const tls = {
      ssl: "on",
      ssl_cert_file: files.server.cert,
      ssl_key_file: files.server.key,
      ssl_ca_file: files.textrail.cert,
      hba_file: hba,
    };
    const servers = await Promise.all([startPostgres(tls), startPostgres()]);
    [urls.tls, urls.plain] = servers.map(({ url }) => url);
    urls.otherName = urls.tls.replace("127.0.0.1", "localhost");
    urls.byCertificate = urls.tls.replace(/postgres$/, "template1");
    return () => Promise.all([...servers.map((each) => each.stop()), rm(folder, { recursive: true })]);
  });

  test.each([
    ["tls", "", "encrypted"],
    ["tls", "sslmode=allow", "encrypted"],
    ["tls", "sslmode=require", "encrypted"],
    ["tls", "sslmode=disable", /no encryption/],
    ["tls", "sslmode=require&sslrootcert={stranger.cert}", /self-signed/],
    ["tls", "sslmode=verify-full", /self-signed/],
    ["tls", "sslmode=verify-full&sslrootcert={server.cert}", "encrypted"],
    ["tls", "sslrootcert=system", /self-signed/],
    ["tls", "sslmode=verify-ca&sslrootcert=/no/such.crt", /sslrootcert names \/no\/such.crt/],
    ["tls", "sslmode=required", /sslmode must be/],
    ["otherName", "sslmode=verify-ca&sslrootcert={server.cert}", "encrypted"],
    ["otherName", "sslmode=verify-full&sslrootcert={server.cert}", /does not match/],
    ["byCertificate", "sslcert={textrail.cert}&sslkey={textrail.key}", "encrypted"],
    ["byCertificate", "sslmode=require", /client certificate/],
    ["plain", "", "plain"],
    ["plain", "sslmode=prefer", "plain"],
    ["plain", "sslmode=require", /SSL|TLS/],
  ])("%s server, %s: %s", async (server, query, wanted) => {
    const ask = async () => {
      const parameters = query.replace(/\{(\w+)\.(\w+)\}/g, (_, name, part) => files[name][part]);
      const sql = new Connector(`${urls[server]}?${parameters}`).pool({}, { max: 1 });
      const [{ ssl }] = await sql`select ssl from pg_stat_ssl where pid = pg_backend_pid()`.finally(() =>
        sql.end(),
      );
      return ssl ? "encrypted" : "plain";
    };
    expect(await ask().catch((error) => error.message)).toMatch(wanted);
  });
});
