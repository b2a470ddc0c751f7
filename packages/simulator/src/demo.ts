import type { CallBehaviour, SimulatedCall } from "./calls/call.ts";
import type { SimulatedText, TextBehaviour } from "./texts/text.ts";

export const MAIN_LINE = "+14155550100";
const TOLL_FREE = "+18445550101";

export const ON_CALL = ["+12025550111", "+12025550112"];

type Weighted<Value> = readonly (readonly [weight: number, value: Value])[];

function pick<Value>(choices: Weighted<Value>): Value {
  let left = Math.random() * choices.reduce((sum, [weight]) => sum + weight, 0);
  for (const [weight, value] of choices) {
    left -= weight;
    if (left < 0) return value;
  }
  throw new Error("There is nothing to pick from");
}

function digits(count: number): string {
  return String(Math.floor(Math.random() * 10 ** count)).padStart(count, "0");
}

/** Each is followed by two digits. */
const PREFIXES: Weighted<string> = [
  ...["212", "303", "305", "312", "404", "512", "617", "206"].map((area) => [8, `+1${area}55501`] as const),
  [7, "+141655501"],
  [5, "+160455501"],
  [11, "+4474001234"],
  [7, "+336123456"],
  [5, "+65812345"],
];

const KINDS: Weighted<() => { priority: string; body: string }> = [
  [30, () => ({ priority: "critical", body: `Your Acme code is ${digits(6)}. It expires in 10 minutes.` })],
  [
    25,
    () => ({ priority: "normal", body: `Acme: order ${digits(5)} has shipped, and arrives on Thursday.` }),
  ],
  [
    15,
    () => ({
      priority: "normal",
      body: "Acme: your driver is 10 minutes away 🚚 Please keep your phone nearby.",
    }),
  ],
  [
    15,
    () => ({
      priority: "normal",
      body: "Reminder: your appointment is tomorrow at 10:30. Reply to change it.",
    }),
  ],
  [
    15,
    () => ({
      priority: "bulk",
      body: "Your Acme statement is ready. Sign in to read it. Reply STOP to opt out.",
    }),
  ],
];

const ANSWERS: Weighted<string> = [
  [10, "Thanks!"],
  [6, "Can we do 11:00 instead?"],
  [6, "Please leave it with the neighbour 🙏"],
  [2, "HELP"],
  [1, "STOP"],
];

export const POSSIBLE_OPT_OUT = "Can I cancel my order?";

/** The provider resets the connection and keeps nothing, so texts to this number stay unknown. */
export const LOST_NUMBER = "+12025550143";

export function randomMessage(): { to: string; body: string; priority: string; from?: string } {
  const to = pick(PREFIXES) + digits(2);
  return { to, ...pick(KINDS)(), ...(to.startsWith("+1") && Math.random() < 0.25 && { from: TOLL_FREE }) };
}

export function randomAnswer(): string {
  return pick(ANSWERS);
}

const FAILURES: Weighted<{ twilio: number; telnyx: number } | null> = [
  [955, null],
  [22, { twilio: 30003, telnyx: 40005 }],
  [12, { twilio: 30007, telnyx: 40017 }],
  [7, { twilio: 30005, telnyx: 40008 }],
  [4, { twilio: 30006, telnyx: 40001 }],
];

const DELAYS_MS: Weighted<number> = [
  [22, 400],
  [40, 1200],
  [26, 3000],
  [8, 7000],
  [3, 18_000],
  [1, 45_000],
];

export function isDemoNumber(phone: string): boolean {
  return PREFIXES.some(([, prefix]) => phone.startsWith(prefix));
}

/** Most people take the fallback's call and press 1. */
export function lifelikePerson({ to }: SimulatedCall): CallBehaviour | undefined {
  if (!isDemoNumber(to)) return undefined;
  return Math.random() < 0.7 ? { ringMs: 3000, digits: ["1"] } : { ringMs: 8000, pickup: "no_answer" };
}

/** Carriers as they are: mostly quick, now and then slow or failing. Other numbers behave as without the demo. */
export function lifelikeCarrier({ to, provider }: SimulatedText): TextBehaviour | undefined {
  if (to === LOST_NUMBER) return { fault: "reset", accept: false };
  if (!isDemoNumber(to)) return undefined;
  const failure = pick(FAILURES);
  const end = failure ? { status: "undelivered", code: failure[provider] } : { status: "delivered" };
  return { latencyMs: 80, receipts: [{ status: "sent" }, { ...end, delayMs: pick(DELAYS_MS) }] };
}
