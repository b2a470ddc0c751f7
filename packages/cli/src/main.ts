import { describeError, SettingsError } from "@textrail/runtime";
import { Command, Option } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { apiCommand, nameAndValue, repeated, wholeNumber } from "./api-options.ts";
import type { DevOptions } from "./commands/dev.ts";
import type { DoctorOptions } from "./commands/doctor.ts";
import type { SendOptions, ShowOptions } from "./commands/messages.ts";
import { addFileCommands } from "./files/commands.ts";
import { withMessageOptions } from "./message-options.ts";
import { addSettingsCommands } from "./settings-commands.ts";

// Commands are loaded when they run, so that each process holds only the code that it needs.
const upkeep = (): Promise<typeof import("./commands/upkeep.ts")> => import("./commands/upkeep.ts");

const program = new Command("textrail").description(manifest.description).version(manifest.version);

program
  .command("dev")
  .description("run everything on loopback, with an embedded Postgres and a simulated carrier")
  .option("--config <file>", "use your own settings, with every provider and channel turned to the simulator")
  .addOption(new Option("--demo", "keep simulated traffic going, to fill the console").conflicts("config"))
  .action(async (options: DevOptions) => (await import("./commands/dev.ts")).dev(options));

program
  .command("throwaway", { hidden: true })
  .option("--config <file>")
  .action(async (options: { config?: string }) =>
    (await import("./commands/throwaway.ts")).throwaway(options),
  );

program
  .command("serve")
  .description("run services on PORT; migrates first, and drains on SIGTERM")
  .argument("[service...]", "api, sender, ingester, fallback, forwarder or uploads (default: all)")
  .option("--no-uploads", "do not load files beside the api; run `serve uploads` elsewhere")
  .action(async (names: string[], options: { uploads: boolean }) =>
    (await import("./commands/serve.ts")).serve(names, options),
  );

program
  .command("migrate")
  .description("apply the database migrations")
  .action(async () => (await upkeep()).migrate());

program
  .command("doctor")
  .description("check the settings, Postgres, Kafka and each provider account; changes nothing")
  .option("--json", "print JSON, for scripts")
  .option("--show-request", "also print the request that each gateway would get, with secrets masked")
  .action(async (options: DoctorOptions) => (await import("./commands/doctor.ts")).doctor(options));

program
  .command("replay")
  .description("rebuild messages, consent and delivery counts from the events")
  .option("--check", "only compare; exit with 1 on a difference")
  .action(async (options: { check?: boolean }) => (await upkeep()).replay(options));

program
  .command("rotate-key")
  .description("seal all content with the first key of ENCRYPTION_KEY, and retire the others")
  .action(async () => (await upkeep()).rotateKey());

withMessageOptions(apiCommand(program, "send"))
  .description("send a message")
  .argument("<to>", "a phone number")
  .argument("[body]", "the text, unless --template is given")
  .option("--variable <name=value>", "fills the template; repeat for more", repeated(nameAndValue))
  .option("--sensitive", "show the text to nobody, and delete it once it is sent")
  .option("--idempotency-key <key>", "the same key never sends a second message")
  .option("--wait", "wait for the outcome; exit with 2 if it is not delivered, or 3 if there is none yet")
  .option("--wait-seconds <seconds>", "wait this long, in place of 60 seconds", wholeNumber)
  .action(async (to: string, body: string | undefined, options: SendOptions) =>
    (await import("./commands/messages.ts")).send(to, body, options),
  );

apiCommand(program, "show")
  .description("show a message and its timeline, a person's consent and latest texts, or what a search finds")
  .argument(
    "<subject>",
    "a message's id, a provider's id for it, a phone number, or one of metadata.NAME=, reason=, sender= and key= with a value",
  )
  .option("--limit <count>", "how many texts to show; for a person, each way", wholeNumber, 10)
  .action(async (subject: string, options: ShowOptions) =>
    (await import("./commands/messages.ts")).show(subject, options),
  );

addFileCommands(program);
addSettingsCommands(program);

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
