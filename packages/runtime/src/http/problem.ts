import { STATUS_CODES } from "node:http";
import { InvalidRequest, RefusedChange } from "@textrail/domain";
import type { ProblemDocument } from "@textrail/schemas";
import type { z } from "zod";
import { Unavailable } from "../errors.ts";

/** An answer other than success, sent as an RFC 9457 problem document. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    readonly field?: string,
  ) {
    super(detail);
  }

  toDocument(): ProblemDocument {
    const { status, code, field, message: detail } = this;
    return { type: "about:blank", title: STATUS_CODES[status] ?? "Error", status, code, detail, field };
  }
}

export function notFound(what: string): Problem {
  return new Problem(404, "not_found", `There is no such ${what}.`);
}

/** The first thing that is wrong with a request, and where. */
export function invalidInput(error: z.ZodError): Problem {
  const issue = error.issues.find((each) => each.code === "unrecognized_keys") ?? error.issues[0];
  if (issue?.code === "unrecognized_keys") {
    const field = [...issue.path, issue.keys[0]].join(".").slice(0, 200);
    return new Problem(422, "unknown_field", `${field} is not a known field.`, field);
  }
  const field = issue?.path.join(".").slice(0, 200) || undefined;
  const message = issue?.code === "invalid_key" ? issue.issues[0]?.message : issue?.message;
  const code = field === "body" && issue?.code === "too_big" ? "body_too_long" : "invalid_field";
  return new Problem(422, code, `${field ?? "The request"}: ${message}`, field);
}

/** Null for an error that is our own fault. */
export function asProblem(error: unknown): Problem | null {
  if (error instanceof Problem) return error;
  if (error instanceof InvalidRequest) return new Problem(422, error.code, error.message, error.field);
  if (error instanceof RefusedChange)
    return new Problem(error.code === "not_found" ? 404 : 409, error.code, error.message);
  if (error instanceof Unavailable) return new Problem(503, error.code, error.message);
  return null;
}
