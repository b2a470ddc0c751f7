/** A dependency is down or we are overloaded. No input is at fault, so the same work may be tried again. */
export class Unavailable extends Error {
  override readonly name = "Unavailable";
  readonly code: "database_unavailable" | "kafka_unavailable" | "overloaded";

  constructor(code: Unavailable["code"], message: string, cause?: unknown) {
    super(message, { cause });
    this.code = code;
  }
}

/** Postgres answered, and gave up on the work: it ran too long, or met another's locks. A smaller batch may pass. */
export class Stalled extends Unavailable {
  constructor(cause: unknown) {
    super("database_unavailable", "Postgres could not finish this in time. Try again shortly.", cause);
  }
}

/** Whether no work can be done at all, so that no item is to blame and the only remedy is to wait. */
export function isOutage(error: unknown): boolean {
  return error instanceof Unavailable && !(error instanceof Stalled);
}

/** Stops start-up. The message is for a person, and says what to change. */
export class SettingsError extends Error {
  override readonly name = "SettingsError";

  constructor(
    message: string,
    readonly problems: readonly string[] = [message],
  ) {
    super(message);
  }
}

export type Environment = Readonly<Record<string, string | undefined>>;
