import { MAGIC_NUMBERS } from "@textrail/domain";
import type { ProviderName } from "./accounts.ts";
import type { Pickup } from "./calls/call.ts";
import type { SimulatedText, TextBehaviour } from "./texts/text.ts";

type Rule = (text: SimulatedText) => TextBehaviour | undefined;
type Codes = Readonly<Record<ProviderName, number>>;

function undelivered(codes: Codes): Rule {
  return ({ provider }) => ({ outcome: { status: "undelivered", code: codes[provider] } });
}

function refused(codes: Codes): Rule {
  return ({ provider }) => ({ refuse: { status: 400, code: codes[provider] } });
}

const landline = undelivered({ twilio: 30006, telnyx: 40001 });
const refuseMedia = undelivered({ twilio: 30011, telnyx: 40317 });

const RULES = new Map<string, Rule>([
  [MAGIC_NUMBERS.landline, landline],
  [MAGIC_NUMBERS.busyLandline, landline],
  // Telnyx has no code of its own for an unknown handset.
  [MAGIC_NUMBERS.unknownHandset, undelivered({ twilio: 30005, telnyx: 40008 })],
  [MAGIC_NUMBERS.unreachable, undelivered({ twilio: 30003, telnyx: 40005 })],
  [MAGIC_NUMBERS.filtered, undelivered({ twilio: 30007, telnyx: 40017 })],
  [MAGIC_NUMBERS.mmsRefused, (text) => (text.media.length > 0 ? refuseMedia(text) : undefined)],
  [MAGIC_NUMBERS.optedOut, refused({ twilio: 21610, telnyx: 40300 })],
  [MAGIC_NUMBERS.invalid, refused({ twilio: 21211, telnyx: 40310 })],
  [MAGIC_NUMBERS.noReceipt, () => ({ receipts: [] })],
  [MAGIC_NUMBERS.neverConfirmed, () => ({ receipts: [], outcome: { status: "sent" } })],
  [MAGIC_NUMBERS.lostReply, () => ({ fault: "reset" })],
]);

const PICKUPS = new Map<string, Pickup>([
  [MAGIC_NUMBERS.busyLandline, "busy"],
  [MAGIC_NUMBERS.unreachable, "no_answer"],
  [MAGIC_NUMBERS.filtered, "reject"],
  [MAGIC_NUMBERS.unknownHandset, "bad_number"],
  [MAGIC_NUMBERS.invalid, "bad_number"],
]);

export function magicPickup(number: string): Pickup | undefined {
  return PICKUPS.get(number);
}

/** The numbers that Twilio documents for its test credentials, with the error that each gets. */
export const TWILIO_TEST_NUMBERS: Readonly<Record<"from" | "to", Readonly<Record<string, number>>>> = {
  from: { "+15005550001": 21212, "+15005550007": 21606, "+15005550008": 21611 },
  to: {
    "+15005550001": 21211,
    "+15005550002": 21612,
    "+15005550003": 21408,
    "+15005550004": 21610,
    "+15005550009": 21614,
  },
};

export function magicBehaviour(text: SimulatedText): TextBehaviour | undefined {
  if (text.provider === "twilio" && (text.from.startsWith("+1500") || text.to.startsWith("+1500"))) {
    const code = TWILIO_TEST_NUMBERS.to[text.to] ?? TWILIO_TEST_NUMBERS.from[text.from];
    if (typeof code === "number") return { refuse: { status: 400, code } };
  }
  return RULES.get(text.to)?.(text);
}
