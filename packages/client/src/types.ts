import type { CreateCampaignBody, SendBatchBody } from "./generated/types.ts";

export type * from "./generated/types.ts";

export interface PageQuery {
  limit?: number;
  cursor?: string;
}
export type HistoryQuery = PageQuery;
export type BatchItem = SendBatchBody["messages"][number];
export type CampaignRequest = Omit<CreateCampaignBody, "file">;
