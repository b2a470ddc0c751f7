export { MAGIC_NUMBERS } from "@textrail/domain";
export { generateTelnyxKeys, type SimulatedAccount } from "./accounts.ts";
export type { CallBehaviour, SimulatedCall } from "./calls/call.ts";
export {
  isDemoNumber,
  LOST_NUMBER,
  lifelikeCarrier,
  lifelikePerson,
  MAIN_LINE,
  ON_CALL,
  POSSIBLE_OPT_OUT,
  randomAnswer,
  randomMessage,
} from "./demo.ts";
export type { SimulatedMail } from "./handset/conversations.ts";
export type { Listener } from "./http.ts";
export { TWILIO_TEST_NUMBERS } from "./magic-numbers.ts";
export { type Simulator, type SimulatorOptions, startSimulator } from "./simulator.ts";
export { standInFor } from "./stand-in.ts";
export type { ReplyOptions, ReplyResult } from "./texts/inbound.ts";
export type { SimulatedText, TextBehaviour } from "./texts/text.ts";
