import { Unavailable } from "@textrail/runtime";
import type { FastifyReply } from "fastify";

/** A hook that refuses a request, before its body is read, while that many others are being served. */
export function atMostAtOnce(most: number): (request: unknown, reply: FastifyReply) => Promise<void> {
  let serving = 0;
  return async (_request, reply) => {
    if (serving >= most) throw new Unavailable("overloaded", `This route serves ${most} requests at a time.`);
    serving += 1;
    reply.raw.once("close", () => {
      serving -= 1;
    });
  };
}
