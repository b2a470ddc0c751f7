import {
  type CallLegs,
  type CallMove,
  type LegReport,
  liveLegs,
  RING_SECONDS,
  UNKNOWN_ENDING,
} from "@textrail/domain";
import { CALLS_ARRIVE, checkCalledNumbers, leadsTo } from "../calls/findings.ts";
import { toSpoken } from "../calls/moves.ts";
import { doubt, type Verdict } from "../findings.ts";
import type { Switchboard } from "../provider.ts";
import { nullIfNotFound, rethrowSafely } from "../provider-error.ts";
import type { Voice } from "./call.ts";
import type { TwilioClient } from "./client.ts";
import { RETRY_FRAGMENT } from "./messages.ts";
import { reportsOfCallee, reportsOfEnd } from "./switchboard-webhook.ts";
import { twimlAnswer, xmlSafe } from "./twiml.ts";

export function twilioSwitchboard(voice: Voice): Switchboard {
  return {
    script: (call, moves) => twimlAnswer(toScript(voice, call, moves)),
    inquire: (call) => inquire(voice.client, call).catch(rethrowSafely),
    diagnose: (setUp) => checkCalledNumbers(setUp, (number) => checkCalledNumber(voice, number)),
  };
}

function toScript({ sdk, webhookUrl }: Voice, { id }: CallLegs, moves: readonly CallMove[]): string {
  const response = new sdk.twiml.VoiceResponse();
  const url = (step: string): string => `${webhookUrl}?call=${id}&step=${step}${RETRY_FRAGMENT}`;
  for (const move of moves) {
    if (move.type === "reject") response.reject();
    if (move.type === "say") response.say(xmlSafe(toSpoken(move.words)));
    if (move.type === "dial") {
      response
        .dial({ action: url("dialed"), callerId: move.from, timeout: RING_SECONDS, answerOnBridge: true })
        .number(
          { statusCallback: url("callee"), statusCallbackEvent: ["initiated", "answered", "completed"] },
          move.to,
        );
    }
  }
  response.hangup();
  return response.toString();
}

async function inquire(client: TwilioClient, call: CallLegs): Promise<LegReport[]> {
  const caller = call.caller.ending
    ? undefined
    : await client.calls(call.providerId).fetch().catch(nullIfNotFound);
  const mayHaveCallee = call.action === "dial" && !call.callee.ending;
  const [callee] = mayHaveCallee ? await client.calls.list({ parentCallSid: call.providerId, limit: 1 }) : [];
  if (caller === null) return liveLegs(call).map((leg) => ({ type: "ended", leg, ending: UNKNOWN_ENDING }));
  return [
    ...(callee ? reportsOfCallee(callee.sid, callee.status, callee.duration) : []),
    ...(caller ? reportsOfEnd("caller", caller.status, caller.duration) : []),
  ];
}

async function checkCalledNumber(
  { client, webhookUrl }: Voice,
  phoneNumber: string,
): Promise<Verdict[] | null> {
  const [number] = await client.incomingPhoneNumbers.list({ phoneNumber, limit: 1 });
  if (!number || number.capabilities?.voice === false) return null;
  if (number.trunkSid) return [doubt("Its calls go to a SIP trunk.", "Take the number off the trunk.")];

  // Where a number has a TwiML App, Twilio ignores the number's own URLs.
  const { voiceApplicationSid: appSid } = number;
  const settings = appSid ? await client.applications(appSid).fetch().catch(nullIfNotFound) : number;
  const owner = appSid ? `its TwiML App ${appSid}` : "the number";
  const wanted = `${webhookUrl}${RETRY_FRAGMENT}, by HTTP POST`;
  const postsHere = (url: unknown, method?: string): boolean =>
    leadsTo(url, webhookUrl) && method?.toUpperCase() === "POST";
  if (!postsHere(settings?.voiceUrl, settings?.voiceMethod))
    return [doubt("Its calls do not come to Textrail.", `Set the voice URL of ${owner} to ${wanted}.`)];
  if (!postsHere(settings?.statusCallback, settings?.statusCallbackMethod))
    return [
      doubt(
        "Textrail has to ask when each of its calls has ended.",
        `Set the status callback of ${owner} to ${wanted}.`,
      ),
    ];
  return [CALLS_ARRIVE];
}
