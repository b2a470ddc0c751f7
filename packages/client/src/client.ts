import { sendBatch } from "./batch.ts";
import { formOf } from "./form.ts";
import { Operations } from "./generated/operations.ts";
import type { Listing } from "./listing.ts";
import { newIdempotencyKey } from "./retries.ts";
import { type Call, type ClientOptions, checkOptions, perform } from "./transport.ts";
import type * as api from "./types.ts";

/** A dry run has a method of its own, since it answers with another document. */
type Fields<Request> = Omit<Request, "dry_run">;

/** Textrail's HTTP API. Each method has the name of its operation in the OpenAPI document. */
export class Textrail extends Operations {
  readonly #options: ClientOptions;

  constructor(options: ClientOptions) {
    super();
    checkOptions(options);
    this.#options = options;
  }

  /** A client that differs in these options, such as one call's `signal` or the operator's `tenant`. */
  with(options: Partial<ClientOptions>): Textrail {
    return new Textrail({ ...this.#options, ...options });
  }

  /** Any call, with the client's key, timeout, retries and errors. */
  request<Result>(call: Call): Promise<Result> {
    return perform(this.#options, call);
  }

  /** Not retried, since the answer is about this moment. */
  override getReadiness(): Promise<api.GetReadinessResponse> {
    return super.getReadiness.call(this.with({ maxRetries: 0 }));
  }

  /**
   * Up to 1,000 messages. Each result, in order, has a `message` or a `problem`. With the same key, the same
   * messages in the same order can safely be sent again.
   */
  sendBatch(
    messages: readonly api.BatchItem[],
    options: { idempotencyKey?: string } = {},
  ): Promise<api.BatchResponse & { idempotencyKey: string }> {
    return sendBatch(this.#options, messages, options.idempotencyKey ?? newIdempotencyKey());
  }

  /** For example `{ metadata: { order: "17" } }`, or `{ reason: "landline", since }`. */
  override listMessages({ metadata = {}, ...query }: api.MessageQuery = {}): Listing<api.Message> {
    const entries = Object.entries(metadata).map(([name, value]) => [`metadata.${name}`, value]);
    return super.listMessages({ ...query, ...Object.fromEntries(entries) });
  }

  /** Resolves once the file is committed. Follow it with `getImport`. */
  createImport(
    file: Blob,
    query: Fields<api.ImportRequest>,
    options: { idempotencyKey?: string } = {},
  ): Promise<api.Import> {
    const { idempotencyKey = newIdempotencyKey() } = options;
    return this.request({ method: "POST", path: "/v1/imports", query, body: formOf(file), idempotencyKey });
  }

  /** `createImport` as a dry run. */
  previewImport(file: Blob, fields: Fields<api.ImportRequest>): Promise<api.UploadPreview> {
    const query = { ...fields, dry_run: true };
    return this.request({ method: "POST", path: "/v1/imports", query, body: formOf(file) });
  }

  /** Give a key of your own if you may make this call again yourself: without one, that texts everyone twice. */
  createCampaign(
    file: Blob,
    fields: Fields<api.CampaignRequest>,
    options: { idempotencyKey?: string } = {},
  ): Promise<api.Campaign> {
    const { idempotencyKey = newIdempotencyKey() } = options;
    return this.request({
      method: "POST",
      path: "/v1/campaigns",
      body: formOf(file, fields),
      idempotencyKey,
    });
  }

  /** `createCampaign` as a dry run. */
  previewCampaign(file: Blob, fields: Fields<api.CampaignRequest>): Promise<api.CampaignPreview> {
    const body = formOf(file, { ...fields, dry_run: true });
    return this.request({ method: "POST", path: "/v1/campaigns", body });
  }
}
