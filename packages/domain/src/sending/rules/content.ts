import { OUTCOME_UNKNOWN } from "../../fallback/call.ts";
import { allowsCountry } from "../../policy.ts";
import { type Rule, refuseIf } from "./rule.ts";

export const notErasedRule: Rule = {
  stages: ["text"],
  check: (_message, { content }) => refuseIf(!content || content.isTextDeleted, "erased"),
};

export const callableRule: Rule = {
  stages: ["call"],
  check({ country, chain }, { content, policy }) {
    if (!allowsCountry(policy, country)) return { kind: "refuse", reason: "country_not_allowed" };
    if (!content?.body.trim()) return { kind: "refuse", reason: "empty_body" };
    return refuseIf(
      chain?.steps.some(({ cause }) => cause === OUTCOME_UNKNOWN),
      "earlier_call_unknown",
    );
  },
};
