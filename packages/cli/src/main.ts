import { describeError, SettingsError } from "@textrail/runtime";
import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };

// Commands are loaded when they run, so that each process holds only the code that it needs.
const upkeep = (): Promise<typeof import("./commands/upkeep.ts")> => import("./commands/upkeep.ts");

const program = new Command("textrail").description(manifest.description).version(manifest.version);

program
  .command("dev")
  .description("run everything on loopback, with an embedded Postgres and a simulated carrier")
  .action(async () => (await import("./commands/dev.ts")).dev());

program
  .command("serve")
  .description("run services on PORT; migrates first, and drains on SIGTERM")
  .argument("[service...]", "api, sender, ingester, fallback or forwarder (default: all)")
  .action(async (names: string[]) => (await import("./commands/serve.ts")).serve(names));

program
  .command("migrate")
  .description("apply the database migrations")
  .action(async () => (await upkeep()).migrate());

program
  .command("replay")
  .description("rebuild messages, consent and delivery counts from the events")
  .option("--check", "only compare; exit with 1 on a difference")
  .action(async (options: { check?: boolean }) => (await upkeep()).replay(options));

program
  .command("rotate-key")
  .description("seal all content with the first key of ENCRYPTION_KEY, and retire the others")
  .action(async () => (await upkeep()).rotateKey());

try {
  await program.parseAsync();
} catch (error) {
  console.error(
    error instanceof SettingsError ? error.message : JSON.stringify(describeError(error), null, 2),
  );
  process.exitCode = 1;
}
// A library's idle socket must not keep a finished command alive, but what was printed must get out first.
process.stdout.write("", () => process.exit());
