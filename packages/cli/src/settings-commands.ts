import type { KeyRequest } from "@textrail/client";
import { KEY_MODES } from "@textrail/domain";
import { type Command, Option } from "commander";
import { type ApiOptions, apiCommand, repeated } from "./api-options.ts";

type KeyOptions = ApiOptions & {
  readonly scope?: KeyRequest["scopes"];
  readonly mode?: KeyRequest["mode"];
  readonly expiresAt?: string;
};

const actions = (): Promise<typeof import("./commands/settings.ts")> => import("./commands/settings.ts");

export function addSettingsCommands(program: Command): void {
  const keys = program.command("keys").description("list, create, expire and revoke API keys");
  apiCommand(keys, "list", { isDefault: true })
    .description("list the keys, without their values (the default)")
    .action(async (options: ApiOptions) => (await actions()).listKeys(options));
  apiCommand(keys, "create")
    .description("make a key, and show it once")
    .argument("<name>")
    .option("--scope <scope>", "send, read or admin; repeat for more (default: all)", repeated(String))
    .addOption(new Option("--mode <mode>", "a test key's messages reach no provider").choices(KEY_MODES))
    .option("--expires-at <time>", "such as 2027-03-01T09:00:00Z")
    .action(async (name: string, options: KeyOptions) =>
      (await actions()).createKey(
        { name, scopes: options.scope, mode: options.mode, expires_at: options.expiresAt },
        options,
      ),
    );
  apiCommand(keys, "expire")
    .description("set when a key stops working")
    .argument("<name>")
    .argument("<time>", "such as 2027-03-01T09:00:00Z, or never")
    .action(async (name: string, time: string, options: ApiOptions) =>
      (await actions()).expireKey(name, time, options),
    );
  apiCommand(keys, "revoke")
    .description("stop a key for good, also one from the file")
    .argument("<name>")
    .action(async (name: string, options: ApiOptions) => (await actions()).revokeKey(name, options));

  const templates = program.command("templates").description("list, put and delete templates");
  apiCommand(templates, "list", { isDefault: true })
    .description("list the templates (the default)")
    .action(async (options: ApiOptions) => (await actions()).listTemplates(options));
  apiCommand(templates, "put")
    .description("make a template, or give it a new text")
    .argument("<name>")
    .argument("<body>", "the text, with {{name}} placeholders")
    .action(async (name: string, body: string, options: ApiOptions) =>
      (await actions()).putTemplate(name, body, options),
    );
  apiCommand(templates, "delete")
    .description("delete a template")
    .argument("<name>")
    .action(async (name: string, options: ApiOptions) => (await actions()).deleteTemplate(name, options));
}
