import type { Source } from "@textrail/domain";

export interface PagingList {
  /** In E.164, in the order that they are paged. */
  readonly members: readonly string[];
  readonly escalate_after_seconds?: number | null | undefined;
  readonly template?: string | null | undefined;
  readonly digest_after: number;
  readonly digest_seconds: number;
}

/** Besides those in the file. */
export const MAX_LISTS = 100;

declare module "@textrail/domain" {
  interface FeatureSettings {
    readonly lists: Readonly<Record<string, PagingList & { readonly source: Source }>>;
  }
  interface Items {
    readonly list: PagingList & { readonly name: string };
  }
  interface MessageFacts {
    /** The alert that it pages someone about. */
    readonly alertId?: string | undefined;
  }
}
