import { sendingWindow } from "../../local-time/sending-window.ts";
import { ALLOW, type Rule } from "./rule.ts";

export const expiryRule: Rule = {
  stages: ["text", "call"],
  check({ expiresAt, voiceOnly }, { now }, stage) {
    // A fallback call may be the very answer to a text that expired.
    if (expiresAt === undefined || (stage === "call" && !voiceOnly)) return ALLOW;
    return expiresAt > now ? { kind: "allow", until: expiresAt } : { kind: "refuse", reason: "expired" };
  },
};

export const quietHoursRule: Rule = {
  stages: ["arrival", "text", "call", "dial"],
  check({ keywordReply, category, country }, { content, policy: { quiet_hours }, now }) {
    if (!content || keywordReply || !quiet_hours.categories.includes(category)) return ALLOW;
    const window = sendingWindow(
      quiet_hours,
      { e164: content.to, country, timeZone: content.timeZone ?? null },
      now,
    );
    return window.open
      ? { kind: "allow", until: window.closesAt }
      : { kind: "defer", until: window.opensAt, cause: "quiet_hours" };
  },
};
