import { CALL_WINDOW_MS, JITTER_MS } from "@textrail/domain";
import { excessOver } from "@textrail/test/rate";

/**
 * Holds a sender to its rate. Tokens keep it exactly, and so do the texts that arrive within the allowance for
 * jitter. A text that a stall made later must have a token, and must be no later than a worker may call.
 */
export function* rateBreaches({ limit, connectMs, tokens, arrivals, deafMs }) {
  // Token times are rounded up to the millisecond.
  const overTokens = excessOver(limit, [...tokens.values()], 1);
  if (overTokens > 0) yield `tokens were given for ${overTokens.toFixed(2)} segments too many`;

  const punctual = [];
  for (const arrival of arrivals) {
    const { id, at } = arrival;
    const token = tokens.get(id);
    if (!token) yield `${id} arrived without a token`;
    else if (at - token.at <= JITTER_MS) punctual.push(arrival);
    else if (at - token.at - deafMs(token.at, at) > CALL_WINDOW_MS + connectMs)
      yield `${id} arrived ${Math.round(at - token.at)} ms after its token`;
  }
  const overArrivals = excessOver(limit, punctual, 1);
  if (overArrivals > 0) yield `the provider got ${overArrivals.toFixed(2)} segments too many`;
}
