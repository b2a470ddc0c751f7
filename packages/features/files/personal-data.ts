import { formsOf, holdsNumber } from "@textrail/domain";
import type { PersonalData } from "@textrail/store";
import { isRejectedId, type RejectedRow, readRejectedRows } from "./store/rows.ts";
import { abandonUploads, pruneUploadContents, pruneUploads } from "./store/tidy.ts";
import { hasUnreadFile, uploadsWithRejectedRows } from "./store/uploads.ts";
import { type FileWarning, isWarningsId } from "./store/warnings.ts";

export const personalData: PersonalData = {
  tables: { uploads: { by: "history_days" }, upload_contacts: { by: "use" } },
  async export(store, { tenant, phone }, most) {
    const forms = formsOf(phone);
    const found = [];
    for (const upload of await store.query(uploadsWithRejectedRows, tenant))
      for await (const rows of readRejectedRows(store, upload)) {
        for (const row of rows)
          if (holdsNumber(row.phone ?? row.value, (form) => forms.includes(form)))
            found.push({ upload, ...row });
        if (found.length >= most) return { rejected_rows: found };
      }
    return { rejected_rows: found };
  },
  // Rows are kept by their file, so only the search for the number finds them.
  erase() {},
  isStillReading: hasUnreadFile,
  // The rest of a row that has the number is about them too.
  redact(id, content, isWanted) {
    if (isRejectedId(id))
      return (content as RejectedRow[]).map((row) =>
        holdsNumber(row.phone ?? row.value, isWanted)
          ? { line: row.line, cause: "The person has been erased.", value: "" }
          : row,
      );
    if (!isWarningsId(id)) return content;
    return (content as FileWarning[]).map((warning) => ({
      ...warning,
      samples: warning.samples.filter(({ phone = "" }) => !holdsNumber(phone, isWanted)),
    }));
  },
  expire: (tenant, { content, history, isAbandoned }) => [
    async ({ sql }) => (isAbandoned ? abandonUploads(sql, tenant, content) : undefined),
    ({ sql }) => pruneUploadContents(sql, tenant, content),
    ({ sql }) => pruneUploads(sql, tenant, history),
  ],
};
