import { randomUUID } from "node:crypto";
import type { Network } from "../network.ts";
import { Leg } from "../telnyx/leg.ts";
import { takeCall } from "../twilio/call-flow.ts";
import { newSid } from "../twilio/callback.ts";
import type { IncomingCall, SimulatedCall } from "./call.ts";
import { Line } from "./line.ts";

/** Begins a call that the account did not place, and returns its record, which fills in as the call goes on. */
export function beginIncomingCall(
  network: Network,
  begunBy: "agent" | "person",
  options: IncomingCall,
): SimulatedCall {
  const account = network.accounts.get(options.account);
  const { from, to, behaviour = {} } = options;
  const draft = { from, to, begunBy, parentId: null, commandId: null };
  if (!account.inboundUrl) throw new Error("The simulated account has no inboundUrl to post the call to.");
  if (account.provider === "telnyx") {
    const leg = new Leg(
      network,
      account,
      account.inboundUrl,
      { ...draft, id: `v3:${randomUUID()}` },
      behaviour,
    );
    void leg.park();
    return leg.call;
  }
  if (begunBy === "agent") throw new Error("Only a Telnyx account parks calls.");
  const line = new Line(network, account, { ...draft, id: newSid("CA") }, behaviour);
  void takeCall(account, line, account.inboundUrl);
  return line.call;
}
