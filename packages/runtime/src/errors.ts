/** A dependency is down or we are overloaded. No input is at fault, so the same work may be tried again. */
export class Unavailable extends Error {
  override readonly name = "Unavailable";
  readonly code: "database_unavailable" | "kafka_unavailable" | "overloaded";

  constructor(code: Unavailable["code"], message: string, cause?: unknown) {
    super(message, { cause });
    this.code = code;
  }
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
