import type { CampaignRequest, ImportRequest } from "@textrail/client";
import { Argument, type Command, Option } from "commander";
import { type ApiOptions, apiCommand } from "../api-options.ts";
import { withMessageOptions } from "../message-options.ts";
import type { CampaignOptions, ImportOptions, ImportType } from "./actions.ts";

const IMPORT_TYPES: ImportType[] = ["opt_outs", "limits"];
const IMPORT_MODES = ["full", "delta"] satisfies ImportRequest["mode"][];
const ROW_CHOICES = ["skip", "include"] satisfies CampaignRequest["hidden_rows"][];
const DUPLICATE_CHOICES = ["skip", "send_different"] satisfies CampaignRequest["duplicates"][];

const actions = (): Promise<typeof import("./actions.ts")> => import("./actions.ts");

export function addFileCommands(program: Command): void {
  withFileOptions(apiCommand(program, "import"))
    .description("import an opt-out list or a limit table")
    .addArgument(new Argument("<type>").choices(IMPORT_TYPES))
    .argument("<file>", "CSV or .xlsx")
    .addOption(
      new Option("--mode <mode>", "for limits: full (the default) replaces the table").choices(IMPORT_MODES),
    )
    .option("--limit-column <column>", "for limits: a heading, or a position counted from 1")
    .action(async (type: ImportType, file: string, options: ImportOptions) =>
      (await actions()).importFile(type, file, options),
    );

  const campaigns = program
    .command("campaign")
    .description("text everyone in a file; show or cancel a campaign");
  withMessageOptions(withFileOptions(apiCommand(campaigns, "send", { isDefault: true })))
    .description("text everyone in a file (the default)")
    .argument("<file>", "CSV or .xlsx")
    .argument("[body]", "the text, with {{column}} placeholders, unless --template is given")
    .addOption(
      new Option("--unsubscribed-rows <choice>", "rows marked as unsubscribed (skip by default)").choices(
        ROW_CHOICES,
      ),
    )
    .addOption(
      new Option("--duplicates <choice>", "a number's further rows (skip by default)").choices(
        DUPLICATE_CHOICES,
      ),
    )
    .action(async (file: string, body: string | undefined, options: CampaignOptions) =>
      (await actions()).sendCampaign(file, body, options),
    );
  apiCommand(campaigns, "show")
    .description("show a campaign's live counts")
    .argument("<id>")
    .action(async (id: string, options: ApiOptions) => (await actions()).showCampaign(id, options));
  apiCommand(campaigns, "cancel")
    .description("stop loading, and cancel the messages that wait")
    .argument("<id>")
    .action(async (id: string, options: ApiOptions) => (await actions()).cancelCampaign(id, options));
}

function withFileOptions(command: Command): Command {
  return command
    .option("--dry-run", "read the whole file and report, but change nothing")
    .option("--no-wait", "end once the file is accepted")
    .addOption(
      new Option("--rejected <path>", "save the rows that were left out as CSV").conflicts([
        "dryRun",
        "wait",
      ]),
    )
    .option("--idempotency-key <key>", "the same key never applies a file twice")
    .option("--phone-column <column>", "a heading, or a position counted from 1")
    .option("--country-column <column>", "gives the country of numbers with no plus: a column, or none")
    .option("--encoding <name>", "such as utf-8, utf-16le or windows-1252")
    .option("--delimiter <mark>", "comma, semicolon, tab, pipe, or one punctuation mark")
    .option("--sheet <sheet>", "a workbook's sheet: its name, or its position counted from 1")
    .addOption(
      new Option("--hidden-rows <choice>", "a workbook's hidden and filtered rows").choices(ROW_CHOICES),
    )
    .option("--where <column=value>", "only those rows count")
    .option("--header", "the file has a row of headings")
    .option("--no-header", "it has none");
}
