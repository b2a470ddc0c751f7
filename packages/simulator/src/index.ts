export { generateTelnyxKeys, type SimulatedAccount } from "./accounts.ts";
export type { CallBehaviour, SimulatedCall } from "./calls/call.ts";
export type { Listener } from "./http.ts";
export { MAGIC_NUMBERS, TWILIO_TEST_NUMBERS } from "./magic-numbers.ts";
export type { SimulatedMail } from "./mailbox.ts";
export { type Simulator, type SimulatorOptions, startSimulator } from "./simulator.ts";
export type { ReplyOptions, ReplyResult } from "./texts/inbound.ts";
export type { SimulatedText, TextBehaviour } from "./texts/text.ts";
