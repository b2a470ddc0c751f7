import type { FailureClass } from "@textrail/domain";

/** How far a request got: no byte was written, the provider refused it (4xx), or nobody can tell. */
type Reach = "unwritten" | "refused" | "unknown";

/** The only error that leaves this package. The SDKs' own errors hold credentials and phone numbers. */
export class ProviderError extends Error {
  override readonly name = "ProviderError";

  constructor(
    message: string,
    readonly reach: Reach,
    readonly status: number | null = null,
    readonly providerCode: string | null = null,
    readonly failureClass: FailureClass | undefined = undefined,
  ) {
    super(message);
  }
}

export function unreadableReply(): ProviderError {
  return new ProviderError("The provider's reply could not be read.", "unknown");
}

/** Digs our own error out of an SDK's wrappers. Anything else is an SDK choking on a reply. */
export function toProviderError(error: unknown): ProviderError {
  if (error instanceof ProviderError) return error;
  return error instanceof Error && error.cause ? toProviderError(error.cause) : unreadableReply();
}

export function rethrowSafely(error: unknown): never {
  throw toProviderError(error);
}

export function nullIfNotFound(error: unknown): null {
  return toProviderError(error).status === 404 ? null : rethrowSafely(error);
}
