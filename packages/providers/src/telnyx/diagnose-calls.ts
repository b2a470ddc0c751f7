import type { CallControlApplication } from "telnyx/resources/call-control-applications";
import { CALLS_ARRIVE, checkCalledNumbers, findAbout, leadsTo } from "../calls/findings.ts";
import type { CallSetUp } from "../calls/switchboard.ts";
import { checkEach, doubt, fault, fine, type Verdict } from "../findings.ts";
import type { Finding } from "../provider.ts";
import { nullIfNotFound } from "../provider-error.ts";
import type { Voice } from "./call.ts";

const MAX_CONNECTIONS_CHECKED = 1000;

interface Connection {
  readonly id?: string;
  readonly active?: boolean;
  readonly webhook_api_version?: string;
  readonly webhook_event_url?: string | null;
  readonly outbound?: { readonly call_parking_enabled?: boolean | null };
}

export async function diagnoseTelnyxCalls(voice: Voice, setUp: CallSetUp): Promise<Finding[]> {
  const { forwards, gateCallerIds } = setUp;
  const dials = gateCallerIds !== null || (forwards && setUp.numbers.some(({ isOwn }) => isOwn));
  return [
    ...(await checkCalledNumbers(setUp, (number) => checkCalledNumber(voice, number))),
    ...(dials ? await findAbout("connection_id", () => checkApplication(voice)) : []),
    ...(gateCallerIds ? await findAbout("gate", () => checkGate(voice, gateCallerIds)) : []),
  ];
}

async function findVoiceNumber(
  { client }: Voice,
  number: string,
): Promise<{ connection_id?: string | null } | undefined> {
  const page = await client.phoneNumbers.list({ filter: { phone_number: number.slice(1) } });
  return page.data.find(({ phone_number }) => phone_number === number);
}

async function checkCalledNumber(voice: Voice, number: string): Promise<Verdict[] | null> {
  const found = await findVoiceNumber(voice, number);
  if (!found) return null;
  const application = await findApplication(voice, found.connection_id);
  if (application) return [judgeConnection(application, voice.webhookUrl) ?? CALLS_ARRIVE];
  return [
    doubt(
      "Its calls go to no Voice API application.",
      `Assign it to one whose webhook URL is ${voice.webhookUrl}.`,
    ),
  ];
}

async function findApplication(
  { client }: Voice,
  id: string | null | undefined,
): Promise<CallControlApplication | undefined> {
  return id ? (await client.callControlApplications.retrieve(id).catch(nullIfNotFound))?.data : undefined;
}

function judgeConnection(connection: Omit<Connection, "outbound">, webhookUrl: string): Verdict | null {
  const { id, active, webhook_event_url: url, webhook_api_version: version } = connection;
  if (active === false)
    return fault(`The connection ${id} is not active.`, "Activate it in the Telnyx portal.");
  if (!leadsTo(url, webhookUrl))
    return doubt(
      "Its calls do not come to Textrail.",
      `Set the webhook URL of the connection ${id} to ${webhookUrl}.`,
    );
  if (version === "2") return null;
  return fault(
    `The events of the connection ${id} come in another format.`,
    "Set its webhook API version to 2.",
  );
}

async function checkApplication(voice: Voice): Promise<Verdict[]> {
  const application = await findApplication(voice, voice.connectionId);
  if (!application || application.active === false)
    return [
      fault(
        "It names no active Voice API application, so no call can be dialled.",
        "Set connection_id to the id of one.",
      ),
    ];
  if (!application.outbound?.outbound_voice_profile_id)
    return [fault("Its application has no outbound voice profile.", "Give it one in the Telnyx portal.")];
  return [fine("Its application can dial.")];
}

async function checkGate(voice: Voice, callerIds: readonly string[]): Promise<Verdict[]> {
  const ours = await agentConnections(voice);
  const verdicts = ours.map(
    (connection) =>
      judgeConnection(connection, voice.webhookUrl) ??
      (connection.outbound?.call_parking_enabled
        ? fine(`The SIP connection ${connection.id} parks its calls for Textrail.`)
        : fault(
            `Calls on the SIP connection ${connection.id} go out unchecked.`,
            "Turn on its Park Outbound Calls.",
          )),
  );
  if (ours.length === 0) {
    const remedy = `On the agents' SIP connection, set the webhook URL to ${voice.webhookUrl} and turn on Park Outbound Calls.`;
    verdicts.push(fault("No SIP connection sends its calls to Textrail.", remedy));
  }
  const unowned = doubt(
    "This caller ID is not a number of the account.",
    "Use one that is, or verify it with Telnyx.",
  );
  const check = async (number: string): Promise<Verdict[]> =>
    (await findVoiceNumber(voice, number)) ? [] : [unowned];
  return [...verdicts, ...(await checkEach(callerIds, (number) => number, check))];
}

async function agentConnections({ client, webhookUrl }: Voice): Promise<Connection[]> {
  const ours: Connection[] = [];
  for (const kind of [client.credentialConnections, client.ipConnections, client.fqdnConnections]) {
    let checked = 0;
    for await (const connection of kind.list()) {
      if (leadsTo(connection.webhook_event_url, webhookUrl)) ours.push(connection);
      if (++checked >= MAX_CONNECTIONS_CHECKED) break;
    }
  }
  return ours;
}
