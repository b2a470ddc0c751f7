import { hash } from "node:crypto";
import type { FastifyRequest } from "fastify";
import { Problem } from "./problem.ts";

/** Keys are looked up by their digest, so the time that a lookup takes says nothing about a key. */
export function keyDigest(key: string): string {
  return hash("sha256", key, "base64");
}

export function bearerKey(request: FastifyRequest): string {
  const key = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
  if (!key) throw new Problem(401, "unauthorized", "Send an API key as `Authorization: Bearer <key>`.");
  return key;
}

export function refusedKey(fault: string): Problem {
  return new Problem(401, "unauthorized", `The API key ${fault}.`);
}

export function basicPassword(request: FastifyRequest): string | undefined {
  const [, login = ""] = /^Basic +(\S+)$/i.exec(request.headers.authorization ?? "") ?? [];
  return /:(.*)/s.exec(Buffer.from(login, "base64").toString())?.[1];
}
