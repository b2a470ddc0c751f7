import { type BatchItem, Textrail, TextrailError } from "@textrail/client";
import { MINUTE, SECOND } from "@textrail/domain";
import { type Logger, type Stoppable, startLoop } from "@textrail/runtime";
import {
  isDemoNumber,
  LOST_NUMBER,
  lifelikeCarrier,
  lifelikePerson,
  MAGIC_NUMBERS,
  MAIN_LINE,
  POSSIBLE_OPT_OUT,
  randomAnswer,
  randomMessage,
  type Simulator,
} from "@textrail/simulator";
import type { DevState } from "./state.ts";

const OPENING_MESSAGES = 60;
const MEAN_PER_SECOND = 3;
const ANSWER_CHANCE = 0.1;
const SIGN_IN_CHANCE = 0.3;
const DOUBTER = "+12025550177";

/** Keeps simulated traffic going through the API and the simulator, as callers and people would. */
export function startDemo({ url, apiKey }: DevState, simulator: Simulator, log: Logger): Stoppable {
  const api = new Textrail({ url, key: apiKey });
  const send = (messages: readonly object[]): Promise<unknown> => api.sendBatch(messages as BatchItem[]);

  const answer = (from: string, body: string): Promise<unknown> =>
    simulator.reply({ account: "twilio", from, to: MAIN_LINE, body });

  /** One of each thing that the console has a place for. */
  async function open(): Promise<void> {
    await send([
      { to: DOUBTER, body: "Acme: thanks for your order. It ships on Friday." },
      { to: MAGIC_NUMBERS.landline, body: "Acme: your prescription is ready to collect." },
      { to: LOST_NUMBER, body: "Acme: we could not take your payment. Please check your card." },
      ...Array.from({ length: OPENING_MESSAGES }, randomMessage),
    ]);
    await answer(DOUBTER, POSSIBLE_OPT_OUT);
    // A key of its own, or the last run's alert would make this one a repeat.
    await api.sendAlert("on-call", {
      key: `demo ${Date.now()}`,
      title: "CheckoutErrors",
      summary: "4% of payments fail",
    });
  }

  /** Someone asks for a code, and the last who did types theirs. */
  async function signIn(): Promise<void> {
    const text = simulator.texts.findLast(
      ({ body, reachedHandset }) => reachedHandset && body.includes("verification code"),
    );
    if (text && isDemoNumber(text.to))
      await api.checkVerification({ to: text.to, code: text.body.replace(/\D/g, "") }).catch(ignoreRefusal);
    await api.startVerification({ to: randomMessage().to }).catch(ignoreRefusal);
  }

  async function carryOn(): Promise<void> {
    const swell = 1 + 0.5 * Math.sin(Date.now() / MINUTE / 1.5) + 0.6 * (Math.random() - 0.5);
    await send(Array.from({ length: Math.ceil(MEAN_PER_SECOND * swell) }, randomMessage));
    if (Math.random() < SIGN_IN_CHANCE) await signIn();
    const text = simulator.texts.findLast((each) => each.reachedHandset && each.from === MAIN_LINE);
    if (text && isDemoNumber(text.to) && Math.random() < ANSWER_CHANCE) await answer(text.to, randomAnswer());
  }

  simulator.setBehaviour(lifelikeCarrier);
  simulator.setCallBehaviour(lifelikePerson);
  let step = open;
  return startLoop("demo", log, async () => {
    await step();
    step = carryOn;
    return SECOND;
  });
}

/** A code may have been used already, or a number be at its limit. */
function ignoreRefusal(error: unknown): void {
  if (!(error instanceof TextrailError && (error.status === 404 || error.status === 429))) throw error;
}
