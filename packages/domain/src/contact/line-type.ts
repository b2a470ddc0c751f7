export const LINE_TYPES = ["mobile", "landline", "voip", "toll_free", "other", "unknown"] as const;

export type LineType = (typeof LINE_TYPES)[number];

export interface LineInfo {
  readonly lineType: LineType;
  readonly carrier: string | null;
}

export type LookupFailure = "spend_limit" | "provider_failed";
