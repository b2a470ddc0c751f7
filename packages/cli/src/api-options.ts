import { plainTyped } from "@textrail/domain";
import { type Command, type CommandOptions, InvalidArgumentError, Option } from "commander";

export interface ApiOptions {
  readonly url?: string;
  readonly key?: string;
  readonly tenant?: string;
  readonly json?: boolean;
}

/** A subcommand that calls the API, with the flags that all of them share. Its action uses `withApi`. */
export function apiCommand(parent: Command, name: string, options?: CommandOptions): Command {
  const command = parent.command(name, options);
  const shared = [
    new Option("--url <url>", "where the API is (default: TEXTRAIL_URL, or HOST and PORT, or textrail dev)"),
    new Option("--key <key>", "an API key (default: API_KEY, or that of textrail dev)"),
    new Option("--tenant <name>", "the tenant to act on, with the operator key"),
    new Option("--json", "print JSON, for scripts"),
  ];
  for (const option of shared) command.addOption(option.helpGroup("Calling the API:"));
  return command;
}

export function wholeNumber(typed: string): number {
  const value = plainTyped(typed).trim();
  if (!/^\d{1,15}$/.test(value)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(value);
}

/** Parses a flag that may be given many times. */
export function repeated<Item>(parse: (value: string) => Item): (value: string, earlier?: Item[]) => Item[] {
  return (value, earlier = []) => [...earlier, parse(value)];
}

export function nameAndValue(pair: string): [name: string, value: string] {
  const mark = pair.indexOf("=");
  if (mark < 1) throw new InvalidArgumentError("It must be name=value.");
  return [pair.slice(0, mark), pair.slice(mark + 1)];
}
