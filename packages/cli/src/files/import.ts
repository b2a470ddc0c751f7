import type { ImportRequest } from "@textrail/client";
import { withApi } from "../api.ts";
import { describeImport, describeImportPreview } from "./describe.ts";
import { failIfUnusable, fileFields, follow, print, type UploadOptions, upload } from "./upload.ts";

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
