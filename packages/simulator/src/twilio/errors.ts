import type { Refusal } from "../faults.ts";
import { json, type Response } from "../http.ts";

export function twilioError({ status, code }: Refusal, message = `Simulated error ${code}`): Response {
  return json(status, {
    code: Number(code),
    message,
    more_info: `https://www.twilio.com/docs/errors/${code}`,
    status,
  });
}

export function invalid(code: number, message: string): Response {
  return twilioError({ status: 400, code }, message);
}

export const NOT_FOUND = twilioError({ status: 404, code: 20404 }, "There is no such resource.");
