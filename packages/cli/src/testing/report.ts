export interface Addresses {
  readonly url: string;
  readonly key: string;
  readonly handsetUrl: string;
}

/** What a throwaway `dev` tells the process that started it. */
export interface ThrowawayReport {
  readonly folder?: string;
  readonly ready?: Addresses;
  readonly failure?: string;
}
