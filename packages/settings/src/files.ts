import { existsSync, readFileSync } from "node:fs";
import { type Environment, SettingsError } from "@textrail/runtime";
import { parse as parseDotEnv } from "dotenv";
import { type Document, isPair, isScalar, isSeq, parseDocument, visit } from "yaml";
import { isGuard, type Notes } from "./mistakes.ts";

const VARIABLE = /\$\{(\w+)\}/g;

/** The settings at or under these names are words for people. */
const WORDING = new Set(["templates", "replies", "words", "say", "missed_text", "subject"]);

/** The process's variables over those of `.env`. */
export function readEnvironment(): Environment {
  return { ...(existsSync(".env") ? parseDotEnv(readText(".env")) : {}), ...process.env };
}

/** Reads YAML, then fills in `${NAME}`: that way a secret's characters cannot change the document's shape. */
export function readSettingsFile(
  path: string,
  env: Environment,
  notes: Notes,
  /** Sees the document first, so a variable that it takes out need not be set. */
  rewrite = (document: unknown): unknown => document,
): unknown {
  const source = readText(path);
  const document = parseDocument(source, { merge: true });
  const [error] = document.errors;
  // Only the first line: the rest quotes the file, which holds credentials.
  if (error)
    throw new SettingsError(`${path} is not valid YAML: ${error.message.split("\n")[0]?.replace(/:$/, "")}`);
  noteDroppedText(document, source, path, notes);
  const fill = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(fill);
    if (typeof value === "object" && value) {
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, fill(inner)]));
    }
    if (typeof value !== "string") return value;
    return value.replace(VARIABLE, (_match, name: string) => {
      if (!env[name])
        notes.problems.push(
          `${name} is missing or empty, and ${path} uses it; set it in the environment or .env`,
        );
      return env[name] ?? "";
    });
  };
  try {
    return fill(rewrite(document.toJS()));
  } catch (thrown) {
    // An alias with no anchor, or one that refers to itself, shows only now.
    throw new SettingsError(`${path} is not valid YAML: ${(thrown as Error).message}`);
  }
}

/** Where YAML would quietly leave out a part of a value, as in `Order #12 is ready` or `!secret token`. */
function noteDroppedText(document: Document, source: string, file: string, notes: Notes): void {
  const lineAt = (offset: number): string => `${file}: line ${source.slice(0, offset).split("\n").length}`;
  visit(document, {
    Scalar(_key, node, parents) {
      const { type, range, tag } = node;
      if (!range) return;
      const path = parents.flatMap((parent, depth) => {
        if (isSeq(parent)) return String(parent.items.indexOf(parents[depth + 1] ?? node));
        return isPair(parent) && isScalar(parent.key) ? String(parent.key.value) : [];
      });
      // What is left of `!secret acme_key` is a name that anyone could guess.
      if (tag?.startsWith("!"))
        notes[isGuard(path) && /^[A-Za-z_]*$/.test(String(node.value)) ? "problems" : "warnings"].push(
          `${lineAt(range[0])} has a value that starts with !, and its first word is left out; put it in quotes, or write a variable as \${NAME}`,
        );
      const isCut = type === "PLAIN" && /^[ \t]+#[^\s#]/.test(source.slice(range[1], range[2]));
      if (isCut && path.some((name) => WORDING.has(name)))
        notes.warnings.push(
          `${lineAt(range[1])} has a # that ends its text; if the rest belongs to it, put it in quotes`,
        );
    },
  });
}

export function usesUnsetVariable(value: unknown, env: Environment): boolean {
  return typeof value === "string" && [...value.matchAll(VARIABLE)].some(([, name = ""]) => !env[name]);
}

/** The values that the file takes from the environment, which is where secrets are kept. */
export function variablesUsedBy(path: string, env: Environment): string[] {
  return [...readText(path).matchAll(VARIABLE)].flatMap(([, name = ""]) => env[name] || []);
}

/** Windows tools save UTF-16 or add a byte-order mark, which the decoder drops. */
function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new SettingsError(
      `${path} cannot be read (${(error as NodeJS.ErrnoException).code}); check the path.`,
    );
  }
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const encoding = isBigEndian ? "utf-16be" : bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    throw new SettingsError(`${path} is not UTF-8 or UTF-16 text; save it as UTF-8.`);
  }
}
