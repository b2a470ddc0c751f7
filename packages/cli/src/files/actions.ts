import type { Campaign, CampaignRequest, ImportRequest } from "@textrail/client";
import { EXIT_NOT_DELIVERED, withApi } from "../api.ts";
import type { ApiOptions } from "../api-options.ts";
import { type MessageOptions, messageFields } from "../message-options.ts";
import { print } from "../terminal.ts";
import {
  describeCampaign,
  describeCampaignPreview,
  describeImport,
  describeImportPreview,
} from "./describe.ts";
import { failIfUnusable, fileFields, follow, type UploadOptions, upload } from "./upload.ts";

export interface CampaignOptions extends UploadOptions, MessageOptions, Pick<CampaignRequest, "duplicates"> {
  readonly unsubscribedRows?: CampaignRequest["unsubscribed_rows"];
}

export function sendCampaign(
  path: string,
  body: string | undefined,
  options: CampaignOptions,
): Promise<void> {
  return withApi(options, async (api) => {
    const { duplicates, unsubscribedRows: unsubscribed_rows } = options;
    // The API refuses a priority other than bulk, and says so.
    const fields = {
      ...fileFields(options),
      ...messageFields(options),
      body,
      duplicates,
      unsubscribed_rows,
    } as CampaignRequest;
    if (options.dryRun) {
      const preview = await upload(path, (file) => api.previewCampaign(file, fields));
      failIfUnusable(preview);
      return print(preview, describeCampaignPreview(preview), options);
    }
    const accepted = await upload(path, (file) => api.createCampaign(file, fields, options));
    if (options.wait && !accepted.finished_at)
      console.error(`It goes on if you interrupt. To stop it: textrail campaign cancel ${accepted.id}`);
    const latest = await follow(
      accepted,
      {
        get: (id) => api.getCampaign(id),
        rejectedRows: (id) => api.getCampaignRejectedRows(id),
        exitIfPartDone: EXIT_NOT_DELIVERED,
      },
      options,
    );

    printCampaign(latest, options);
  });
}

export function showCampaign(id: string, options: ApiOptions): Promise<void> {
  return withApi(options, async (api) => printCampaign(await api.getCampaign(id), options));
}

export function cancelCampaign(id: string, options: ApiOptions): Promise<void> {
  return withApi(options, async (api) => printCampaign(await api.cancelCampaign(id), options));
}

function printCampaign(campaign: Campaign, options: ApiOptions): void {
  print(campaign, describeCampaign(campaign), options);
}

export type ImportType = ImportRequest["type"];

export interface ImportOptions extends UploadOptions, Pick<ImportRequest, "mode"> {
  readonly limitColumn?: string;
}

export function importFile(type: ImportType, path: string, options: ImportOptions): Promise<void> {
  return withApi(options, async (api) => {
    const fields = { ...fileFields(options), type, mode: options.mode, limit_column: options.limitColumn };
    if (options.dryRun) {
      const preview = await upload(path, (file) => api.previewImport(file, fields));
      failIfUnusable(preview);
      return print(preview, describeImportPreview(preview), options);
    }
    const accepted = await upload(path, (file) => api.createImport(file, fields, options));
    const latest = await follow(
      accepted,
      { get: (id) => api.getImport(id), rejectedRows: (id) => api.getImportRejectedRows(id) },
      options,
    );
    print(latest, describeImport(latest), options);
  });
}
