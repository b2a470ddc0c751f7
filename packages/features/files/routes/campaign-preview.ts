import { currentTime } from "@textrail/runtime";
import { presentMoney } from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { readContacts, type Store } from "@textrail/store";
import { addLoad, type Forecast, forecast, type SenderLoads, secondsToSend } from "../domain/forecast.ts";
import type { CampaignRow } from "../reading/campaign.ts";
import type { RowReading } from "../reading/rows.ts";
import type { CampaignPreview } from "../schemas/campaigns.ts";
import type { UploadPreview } from "../schemas/imports.ts";
import { previewFile } from "./accept.ts";
import type { Received } from "./receive.ts";

const SAMPLES = 5;

type Figures = Omit<CampaignPreview, keyof UploadPreview | "category">;

/** Reads the whole file as a campaign would, and sends nothing. */
export async function previewCampaign(
  store: Store,
  tenant: Tenant,
  received: Received,
  reading: RowReading<CampaignRow>,
): Promise<Figures & UploadPreview> {
  const texts = new Texts(tenant);
  const preview = await previewFile(store, received, reading, async (rows) => {
    const contacts = await store.query(readContacts, rows);
    for (const [index, row] of rows.entries()) {
      const contact = contacts[index];
      if (contact) texts.add(row, forecast(row.draft, contact, tenant, currentTime()));
    }
  });
  return { ...preview, ...texts.figures() };
}

/** Running totals of the texts that would go, and of those that would not. */
class Texts {
  readonly #tenant: Tenant;
  readonly #sums = { recipients: 0, deferred: 0, segments: 0, micros: 0 };
  readonly #suppressed: Record<string, number> = {};
  readonly #samples: Figures["samples"] = [];
  readonly #loads: SenderLoads = new Map();

  constructor(tenant: Tenant) {
    this.#tenant = tenant;
  }

  add({ line, draft: { facts, content } }: CampaignRow, outcome: Forecast): void {
    if (outcome.stoppedBy) {
      this.#suppressed[outcome.stoppedBy] = (this.#suppressed[outcome.stoppedBy] ?? 0) + 1;
      return;
    }
    const { encoding, segments, estimatedCost } = facts;
    this.#sums.recipients += 1;
    this.#sums.deferred += Number(outcome.deferred);
    this.#sums.segments += segments;
    this.#sums.micros += estimatedCost.micros;
    addLoad(this.#loads, facts, this.#tenant.senders);
    if (this.#samples.length < SAMPLES)
      this.#samples.push({ line, to: content.to, body: content.body, encoding, segments });
  }

  figures(): Figures {
    const { micros, ...counts } = this.#sums;
    return {
      ...counts,
      opted_out: this.#suppressed.opted_out ?? 0,
      suppressed: this.#suppressed,
      estimated_cost: presentMoney({ micros, currency: this.#tenant.pricing.currency }),
      estimated_seconds: secondsToSend(this.#loads, this.#tenant.accounts),
      samples: this.#samples,
    };
  }
}
