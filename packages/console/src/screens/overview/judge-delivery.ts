import type { Overview } from "@textrail/client";

/** Troubles that leave open whether texts are arriving. Any other, known or not, is itself the answer. */
const BESIDE_DELIVERY: readonly Overview["troubles"][number]["code"][] = [
  "alert_unanswered",
  "member_unreachable",
  "codes_unapproved",
  "prefix_paused",
  "spend_cap_near",
  "settings_refused",
  "sender_twin",
  "clock_skew",
  "log_unwritable",
];

/** As for the trouble `low_delivery_rate`, which judges the present and not the period that is shown. */
const LOW_RATE = 0.85;
const MIN_FAILED = 3;

interface DeliveryVerdict {
  readonly tone: "good" | "warn" | "plain";
  readonly title: string;
}

export function judgeDelivery(
  { troubles, totals }: Pick<Overview, "troubles" | "totals">,
  span: string,
): DeliveryVerdict | null {
  if (!troubles.every(({ code }) => BESIDE_DELIVERY.includes(code))) return null;
  const { delivered, failed } = totals.counts;
  const gone = delivered + totals.unconfirmed;
  if (failed > 0 && (gone <= failed || (failed >= MIN_FAILED && gone < (gone + failed) * LOW_RATE)))
    return { tone: "warn", title: "Many texts have failed." };
  if (gone > 0)
    return { tone: "good", title: delivered > failed ? "Texts are arriving." : "Texts are going out." };
  const title =
    totals.messages > 0 ? "No text is confirmed as delivered yet." : `No texts in the last ${span}.`;
  return { tone: "plain", title };
}
