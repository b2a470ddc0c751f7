import { type DestinationStream, type Logger, pino } from "pino";
import { LogOutput } from "./log-output.ts";

export type { Logger };

const standardOutput = new LogOutput();

/** Why this process cannot write its log, or null. */
export function logFault(): string | null {
  return standardOutput.fault();
}

export function createLogger(level: string, destination: DestinationStream = standardOutput): Logger {
  const options = {
    level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
    serializers: { err: describeError },
  };
  return pino(options, destination);
}

interface ErrorDescription {
  readonly type: string;
  readonly message: string;
  readonly code?: string | undefined;
  readonly frames?: string[] | undefined;
  readonly cause?: ErrorDescription | undefined;
}

/** Libraries hang requests, parameters and credentials on their errors, so only named parts are logged. */
export function describeError(error: unknown, depth = 0): ErrorDescription {
  if (!(error instanceof Error))
    return { type: typeof error, message: "A value that is no Error was thrown" };
  return {
    type: error.name,
    message: scrub(error.message),
    code: "code" in error ? String(error.code) : undefined,
    frames: error.stack?.match(/(?<=^ {4}at ).+$/gm)?.slice(0, 6),
    cause: error.cause && depth < 3 ? describeError(error.cause, depth + 1) : undefined,
  };
}

/** An error's code or name alone, for errors whose messages may repeat an address or a text. */
export function errorLabel(error: unknown): string {
  if (!(error instanceof Error)) return "Error";
  return "code" in error && typeof error.code === "string" ? error.code : error.name;
}

function scrub(message: string): string {
  return message
    .slice(0, 1000)
    .replace(/\nparams:[\s\S]*/, "")
    .replace(/\S+@\S+/g, "[address]")
    .replace(/\+?\b\d{7,}\b/g, "[number]");
}
