import type { Inquiry } from "@textrail/domain";
import { defineQueue, type Queue } from "@textrail/jobs";

/** The jobs that look at a message again when nobody else will. */
export const REVIEW_QUEUE = defineQueue("review");

export function inquiryQueue(need: Inquiry, account: string): Queue {
  return defineQueue(need).of(account);
}
