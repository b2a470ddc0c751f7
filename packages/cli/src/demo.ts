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
import type { DevState } from "./dev-settings.ts";

const OPENING_MESSAGES = 60;
const MEAN_PER_SECOND = 3;
const ANSWER_CHANCE = 0.1;
const DOUBTER = "+12025550177";

/** Keeps simulated traffic going through the API and the simulator, as callers and people would. */
export function startDemo({ url, apiKey }: DevState, simulator: Simulator, log: Logger): Stoppable {
  async function send(messages: readonly object[]): Promise<void> {
    const response = await fetch(`${url}/v1/messages/batch`, {
      method: "POST",
      headers: { authorization: `Bearer ${apiKey}`, "content-type": "application/json" },
      body: JSON.stringify({ messages }),
    });
    await response.arrayBuffer();
    if (!response.ok) throw new Error(`The API answered the demo with ${response.status}`);
  }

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
  }

  async function carryOn(): Promise<void> {
    const swell = 1 + 0.5 * Math.sin(Date.now() / MINUTE / 1.5) + 0.6 * (Math.random() - 0.5);
    await send(Array.from({ length: Math.ceil(MEAN_PER_SECOND * swell) }, randomMessage));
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
