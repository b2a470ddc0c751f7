import { ALLOW, type Rule, refuseIf } from "./rule.ts";

export const replacedRule: Rule = {
  stages: ["text"],
  check: ({ replacedBy }) => refuseIf(replacedBy, "replaced"),
};

export const inOrderRule: Rule = {
  stages: ["text"],
  check: (_message, { isBehind }) => (isBehind ? { kind: "wait" } : ALLOW),
};
