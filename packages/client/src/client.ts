import { sendBatch } from "./batch.ts";
import { formOf } from "./form.ts";
import { type Listing, listing } from "./listing.ts";
import { newIdempotencyKey } from "./retries.ts";
import { type Call, type ClientOptions, checkOptions, path, perform } from "./transport.ts";
import type * as api from "./types.ts";

/** A dry run has a method of its own, since it answers with another document. */
type Fields<Request> = Omit<Request, "dry_run">;

/** Textrail's HTTP API. Each method has the name of its operation in the OpenAPI document. */
export class Textrail {
  readonly #options: ClientOptions;

  constructor(options: ClientOptions) {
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

  getHealth(): Promise<{ status: "ok" }> {
    return this.#get("/healthz");
  }

  /** Not retried, since the answer is about this moment. */
  getReadiness(): Promise<{ status: "ready" }> {
    return this.with({ maxRetries: 0 }).#get("/readyz");
  }

  /** In Prometheus's text format. Needs the operator key. */
  async getMetrics(): Promise<string> {
    return (await this.request<Blob>({ method: "GET", path: "/metrics", isDownload: true })).text();
  }

  /** Give a key of your own, such as an order's id, if you may make this call again yourself. */
  sendMessage(body: api.MessageRequest, options: { idempotencyKey?: string } = {}): Promise<api.Message> {
    const { idempotencyKey = newIdempotencyKey() } = options;
    return this.request({ method: "POST", path: "/v1/messages", body, idempotencyKey });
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

  previewMessage(body: api.MessageRequest): Promise<api.Preview> {
    return this.request({ method: "POST", path: "/v1/messages/preview", body, isRepeatable: true });
  }

  /** For example `{ metadata: { order: "17" } }`, or `{ reason: "landline", since }`. */
  listMessages({ metadata = {}, ...query }: api.MessageQuery = {}): Listing<api.Message> {
    const entries = Object.entries(metadata).map(([name, value]) => [`metadata.${name}`, value]);
    return this.#list("/v1/messages", { ...query, ...Object.fromEntries(entries) });
  }

  getMessage(id: string): Promise<api.Message> {
    return this.#get(path`/v1/messages/${id}`);
  }

  listMessageEvents(id: string, query?: api.HistoryQuery): Listing<api.HistoryEvent> {
    return this.#list(path`/v1/messages/${id}/events`, query);
  }

  cancelMessage(id: string): Promise<api.Message> {
    return this.#post(path`/v1/messages/${id}/cancel`);
  }

  /** Sends an `unknown` message again, at the risk of a double text. */
  resendMessage(id: string): Promise<api.Message> {
    return this.#post(path`/v1/messages/${id}/resend`);
  }

  /** Closes an `unknown` message as failed, or with `{ outcome: "delivered" }` as arrived. */
  closeMessage(id: string, body?: api.CloseRequest): Promise<api.Message> {
    return this.#post(path`/v1/messages/${id}/close`, body);
  }

  /** Acts on every `unknown` message that matches. Count them with `dry_run`, and pass on its `until`. */
  settleMessages(body: api.SettleRequest): Promise<api.Settlement> {
    return this.#post("/v1/messages/settle", body);
  }

  getContact(phone: string): Promise<api.Contact> {
    return this.#get(path`/v1/contacts/${phone}`);
  }

  listContactEvents(phone: string, query?: api.HistoryQuery): Listing<api.LedgerEntry> {
    return this.#list(path`/v1/contacts/${phone}/events`, query);
  }

  /** Not repeated after a lost answer: a second opt-in could undo a STOP that came in between. */
  setConsent(phone: string, body: api.ConsentRequest): Promise<api.Contact> {
    return this.request({ method: "PUT", path: path`/v1/contacts/${phone}/consent`, body });
  }

  setDailyLimit(phone: string, body: api.LimitRequest): Promise<api.Contact> {
    return this.request({ method: "PUT", path: path`/v1/contacts/${phone}/limit`, body });
  }

  eraseContact(phone: string): Promise<api.Contact> {
    return this.request({ method: "DELETE", path: path`/v1/contacts/${phone}` });
  }

  /** Give a key of your own, such as the id of the call, if you may ask again yourself. */
  takeAllowance(phone: string, options: { idempotencyKey?: string } = {}): Promise<api.Allowance> {
    const { idempotencyKey = newIdempotencyKey() } = options;
    return this.request({ method: "POST", path: path`/v1/contacts/${phone}/allowance`, idempotencyKey });
  }

  getLimits(): Promise<api.LimitTotals> {
    return this.#get("/v1/limits");
  }

  lookUpContact(phone: string): Promise<api.NumberLookup> {
    return this.#get(path`/v1/contacts/${phone}/lookup`);
  }

  listCalls(query?: api.CallQuery): Listing<api.PhoneCall> {
    return this.#list("/v1/calls", query);
  }

  getCall(id: string): Promise<api.PhoneCall> {
    return this.#get(path`/v1/calls/${id}`);
  }

  listCallEvents(id: string, query?: api.HistoryQuery): Listing<api.HistoryEvent> {
    return this.#list(path`/v1/calls/${id}/events`, query);
  }

  getCallRules(): Promise<api.CallRules> {
    return this.#get("/v1/call-rules");
  }

  putCallRules(body: api.CallRulesRequest): Promise<api.CallRules> {
    return this.request({ method: "PUT", path: "/v1/call-rules", body });
  }

  listInbound(query?: api.InboundQuery): Listing<api.Inbound> {
    return this.#list("/v1/inbound", query);
  }

  confirmOptOut(id: string): Promise<api.Inbound> {
    return this.#post(path`/v1/inbound/${id}/confirm`);
  }

  dismissOptOut(id: string): Promise<api.Inbound> {
    return this.#post(path`/v1/inbound/${id}/dismiss`);
  }

  /** Not repeated after a lost answer, since each call sends a text. */
  startVerification(body: api.VerificationRequest): Promise<api.Verification> {
    return this.#post("/v1/verifications", body);
  }

  /** A wrong code resolves too: only the status `approved` lets a person in. With no pending code it throws a 404. */
  checkVerification(body: api.CheckRequest): Promise<api.Verification> {
    return this.#post("/v1/verifications/check", body);
  }

  getVerification(id: string): Promise<api.Verification> {
    return this.#get(path`/v1/verifications/${id}`);
  }

  getVerificationStats(): Promise<api.VerificationStats> {
    return this.#get("/v1/verifications/stats");
  }

  resumePrefix(prefix: string): Promise<void> {
    return this.#post(path`/v1/verifications/prefixes/${prefix}/resume`);
  }

  listLists(query?: api.PageQuery): Listing<api.List> {
    return this.#list("/v1/lists", query);
  }

  getList(name: string): Promise<api.List> {
    return this.#get(path`/v1/lists/${name}`);
  }

  putList(name: string, body: api.ListRequest): Promise<api.List> {
    return this.request({ method: "PUT", path: path`/v1/lists/${name}`, body });
  }

  deleteList(name: string): Promise<void> {
    return this.#delete(path`/v1/lists/${name}`);
  }

  sendAlert(list: string, body: api.AlertNotice): Promise<api.AlertAnswer> {
    return this.request({ method: "POST", path: path`/v1/lists/${list}/alerts`, body, isRepeatable: true });
  }

  listAlerts(query?: api.AlertQuery): Listing<api.Alert> {
    return this.#list("/v1/alerts", query);
  }

  getAlert(id: string): Promise<api.Alert> {
    return this.#get(path`/v1/alerts/${id}`);
  }

  acknowledgeAlert(id: string): Promise<api.Alert> {
    return this.request({ method: "POST", path: path`/v1/alerts/${id}/acknowledge`, isRepeatable: true });
  }

  getStats(query?: api.StatsQuery): Promise<api.Stats> {
    return this.#get("/v1/stats", query);
  }

  getIdentity(): Promise<api.Identity> {
    return this.#get("/v1/me");
  }

  getOverview(query?: api.OverviewQuery): Promise<api.Overview> {
    return this.#get("/v1/overview", query);
  }

  listTenants(query?: api.PageQuery): Listing<api.TenantHealth> {
    return this.#list("/v1/tenants", query);
  }

  listSenders(query?: api.PageQuery): Listing<api.Sender> {
    return this.#list("/v1/senders", query);
  }

  createSender(body: api.SenderRequest): Promise<api.Sender> {
    return this.#post("/v1/senders", body);
  }

  updateSender(id: string, body: api.SenderChange): Promise<api.Sender> {
    return this.request({ method: "PATCH", path: path`/v1/senders/${id}`, body });
  }

  deleteSender(id: string): Promise<void> {
    return this.#delete(path`/v1/senders/${id}`);
  }

  pauseSender(id: string): Promise<api.Sender> {
    return this.#post(path`/v1/senders/${id}/pause`);
  }

  resumeSender(id: string): Promise<api.Sender> {
    return this.#post(path`/v1/senders/${id}/resume`);
  }

  listKeys(query?: api.PageQuery): Listing<api.Key> {
    return this.#list("/v1/keys", query);
  }

  /** The answer has the key, which cannot be read again. */
  createKey(body: api.KeyRequest): Promise<api.NewKey> {
    return this.#post("/v1/keys", body);
  }

  updateKey(name: string, body: api.KeyChange): Promise<api.Key> {
    return this.request({ method: "PATCH", path: path`/v1/keys/${name}`, body });
  }

  revokeKey(name: string): Promise<void> {
    return this.#delete(path`/v1/keys/${name}`);
  }

  listTemplates(query?: api.PageQuery): Listing<api.Template> {
    return this.#list("/v1/templates", query);
  }

  getTemplate(name: string): Promise<api.Template> {
    return this.#get(path`/v1/templates/${name}`);
  }

  putTemplate(name: string, body: api.TemplateRequest): Promise<api.Template> {
    return this.request({ method: "PUT", path: path`/v1/templates/${name}`, body });
  }

  deleteTemplate(name: string): Promise<void> {
    return this.#delete(path`/v1/templates/${name}`);
  }

  listWebhooks(query?: api.PageQuery): Listing<api.WebhookEndpoint> {
    return this.#list("/v1/webhooks", query);
  }

  /** The answer for a new endpoint has its secret, which cannot be read again. */
  putWebhook(name: string, body: api.WebhookRequest): Promise<api.WebhookEndpoint> {
    return this.request({ method: "PUT", path: path`/v1/webhooks/${name}`, body });
  }

  deleteWebhook(name: string): Promise<void> {
    return this.#delete(path`/v1/webhooks/${name}`);
  }

  testWebhook(name: string): Promise<api.WebhookTest> {
    return this.#post(path`/v1/webhooks/${name}/test`);
  }

  listDeadLetters(query?: api.PageQuery): Listing<api.DeadLetter> {
    return this.#list("/v1/dead-letters", query);
  }

  retryDeadLetter(id: string): Promise<api.DeadLetter> {
    return this.#post(path`/v1/dead-letters/${id}/retry`);
  }

  dismissDeadLetter(id: string): Promise<api.DeadLetter> {
    return this.#post(path`/v1/dead-letters/${id}/dismiss`);
  }

  listWebhookFailures(query?: api.PageQuery): Listing<api.WebhookFailure> {
    return this.#list("/v1/webhook-failures", query);
  }

  retryWebhookFailure(id: string): Promise<api.WebhookFailure> {
    return this.#post(path`/v1/webhook-failures/${id}/retry`);
  }

  listActions(query?: api.PageQuery): Listing<api.HistoryEvent> {
    return this.#list("/v1/actions", query);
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

  listImports(query?: api.ImportQuery): Listing<api.Import> {
    return this.#list("/v1/imports", query);
  }

  getImport(id: string): Promise<api.Import> {
    return this.#get(path`/v1/imports/${id}`);
  }

  getImportRejectedRows(id: string): Promise<Blob> {
    return this.#download(path`/v1/imports/${id}/rejected`);
  }

  exportOptOuts(): Promise<Blob> {
    return this.#download("/v1/opt-outs");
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
    return this.#post("/v1/campaigns", formOf(file, { ...fields, dry_run: true }));
  }

  listCampaigns(query?: api.PageQuery): Listing<api.Campaign> {
    return this.#list("/v1/campaigns", query);
  }

  getCampaign(id: string): Promise<api.Campaign> {
    return this.#get(path`/v1/campaigns/${id}`);
  }

  cancelCampaign(id: string): Promise<api.Campaign> {
    return this.request({ method: "POST", path: path`/v1/campaigns/${id}/cancel`, isRepeatable: true });
  }

  getCampaignRejectedRows(id: string): Promise<Blob> {
    return this.#download(path`/v1/campaigns/${id}/rejected`);
  }

  #delete(path: string): Promise<void> {
    return this.request({ method: "DELETE", path });
  }

  #download(path: string): Promise<Blob> {
    return this.request({ method: "GET", path, isDownload: true });
  }

  #get<Result>(path: string, query?: object): Promise<Result> {
    return this.request({ method: "GET", path, query });
  }

  #post<Result>(path: string, body?: object): Promise<Result> {
    return this.request({ method: "POST", path, body });
  }

  #list<Item>(path: string, query: { cursor?: string | undefined } = {}): Listing<Item> {
    return listing((cursor = query.cursor) => this.#get(path, { ...query, cursor }));
  }
}
