import { CALL_WINDOW_MS, isFinal, outranks, STATUSES } from "@textrail/domain";
import { messageEvents, messagesWhere } from "@textrail/test/log";
import { attemptOf } from "./carrier.ts";
import { pagingBreaches } from "./codes-and-alerts.ts";
import { rateBreaches } from "./rate.ts";
import { SLOW_LIMIT, TIMEOUT_SECONDS } from "./world.ts";

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return groups;
}

function describeArrival(text, attempts) {
  const id = attemptOf(text);
  const begun = attempts.find(({ stream, data }) => `${stream}.${data.attempt}` === id);
  return `${id} ${Math.round(text.arrivedAt - begun?.at)} ms after it began`;
}

/** Holds the run to each guarantee. Returns, by guarantee, what broke it. */
export async function checkGuarantees(world, record, carrier) {
  const { stack } = world;
  const events = (await messageEvents(stack.sql))
    .filter(({ type }) => !["message.accepted", "message.receipt_noted"].includes(type))
    .map((event) => ({ ...event, id: `evt_${event.stream}_${event.seq}`, at: new Date(event.at) }));
  const messages = await messagesWhere(stack.sql);
  const facts = {
    ...record,
    events,
    messages: new Map(messages.map((message) => [message.id, message])),
    attempts: events.filter(({ type }) => type === "message.sending"),
    texts: stack.simulator.texts,
    // Pages to several members have the same words, and a check of their own.
    textsByBody: groupBy(
      stack.simulator.texts.filter(({ account }) => account !== "paging-tw"),
      ({ body }) => body,
    ),
    attemptsCalled: carrier.attemptsCalled,
    jobs: await world.fallbackJobs(),
    forwarded: world.forwarded,
    stalls: world.stalls,
    replay: await stack.cli(["replay", "--check"]),
  };
  const found = Object.entries(CHECKS).map(([name, check]) => [name, [...check(facts)]]);
  const paging = [];
  for await (const breach of pagingBreaches(world, record.paging)) paging.push(breach);
  found.push(["Codes, order and alerts", paging]);
  return Object.fromEntries(
    found
      .filter(([, breaches]) => breaches.length > 0)
      .map(([name, breaches]) => [name, breaches.slice(0, 5)]),
  );
}

const CHECKS = {
  *"Nothing lost"({ accepted, messages, textsByBody, events, jobs, forwarded, stops }) {
    const optedOut = new Set(stops.map(({ to }) => to));
    const jobsByMessage = groupBy(jobs, ({ message }) => message.id);
    for (const { id, tenant, body, to } of accepted) {
      const status = messages.get(id)?.status;
      const arrived = textsByBody.get(body)?.some((text) => text.reachedHandset) ?? false;
      if (status === "unknown" && tenant === "holding") continue;
      // Only a receipt can end a gateway's text.
      const taken = textsByBody.get(body)?.at(-1);
      if (
        tenant === "gateway" &&
        !taken?.isEndAcknowledged &&
        (status === "unknown" || (taken && ["submitted", "sent"].includes(status)))
      )
        continue;
      if (!status || !isFinal(status)) yield `${id} is ${status ?? "gone"}`;
      else if (arrived !== (status === "delivered"))
        yield `${id} is ${status}, and ${arrived ? "arrived" : "never arrived"}`;
      const jobIds = new Set(jobsByMessage.get(id)?.map((job) => job.id));
      // A STOP that comes first skips the step.
      const isSkipped = jobIds.size === 0 && optedOut.has(to);
      if (status === "undelivered" && jobIds.size !== 1 && !isSkipped)
        yield `${id} failed, and has ${jobIds.size} fallback jobs`;
    }
    for (const { id, type } of events)
      if (type === "message.undelivered" && !forwarded.has(id)) yield `${id} was not forwarded`;
  },

  *"No double text"({ textsByBody, attemptsCalled, attempts }) {
    // Our answer to a STOP has the same words for everyone.
    for (const [body, texts] of groupBy(
      [...textsByBody.values()].flat(),
      ({ body, to }) => `${body} ${to}`,
    )) {
      if (texts.filter((text) => text.reachedHandset).length > 1)
        yield `${body.split(" ")[0]} arrived twice: ${texts.map((text) => describeArrival(text, attempts)).join(", ")}`;
    }
    for (const [attempt, calls] of groupBy(attemptsCalled, String))
      if (calls.length > 1) yield `${attempt} was called twice`;
  },

  *"STOP wins"({ stops, accepted, attempts, textsByBody }) {
    const byRecipient = groupBy(accepted, ({ to }) => to);
    const attemptsOf = groupBy(attempts, ({ stream }) => stream);
    for (const stop of stops) {
      for (const { id, body, askedAt } of byRecipient.get(stop.to)) {
        if (askedAt > stop.at && textsByBody.has(body)) yield `${id} was asked for after a STOP, and sent`;
        if (attemptsOf.get(id)?.some(({ at }) => at > stop.at)) yield `${id} has an attempt after a STOP`;
      }
    }
  },

  *"Only forward"({ seen, events, messages }) {
    const logged = events.map(({ stream, type }) => ({ id: stream, status: type.replace("message.", "") }));
    // A retry is `sending` or `unknown` again in the log without moving the message there.
    const moves = logged.filter(({ status }) => STATUSES.indexOf(status) >= STATUSES.indexOf("submitted"));
    for (const sightings of [seen.flat(), moves]) {
      for (const [id, each] of groupBy(sightings, (sighting) => sighting.id)) {
        const path = [...each, messages.get(id) ?? []].flat().map(({ status }) => status);
        if (path.some((status, index) => index > 0 && outranks(path[index - 1], status)))
          yield `${id} went ${[...new Set(path)]}, ${path.at(-1)}`;
      }
    }
    for (const [id, each] of groupBy(
      moves.filter(({ status }) => status === "delivered"),
      (move) => move.id,
    )) {
      if (each.length > 1) yield `${id} left delivered and came back`;
    }
  },

  "Rate holds"({ attempts, messages, texts, stalls }) {
    const tokens = attempts
      .filter(({ tenant }) => tenant === "slow")
      .map(({ stream, data }) => [
        `${stream}.${data.attempt}`,
        { at: data.deadlineAt - CALL_WINDOW_MS, segments: messages.get(stream)?.segments ?? 1 },
      ]);
    return rateBreaches({
      limit: SLOW_LIMIT,
      connectMs: TIMEOUT_SECONDS * 1000,
      tokens: new Map(tokens),
      arrivals: texts
        .filter(({ account }) => account === "slow-tw")
        .map((text) => ({ id: attemptOf(text), at: text.arrivedAt, segments: text.segments })),
      deafMs: stalls.msBetween,
    });
  },

  *"Urgent first"({ criticalsInLine, attempts, messages }) {
    const slow = attempts.filter(({ tenant }) => tenant === "slow");
    for (const [id, inLineAt] of criticalsInLine) {
      const own = slow.find(({ stream }) => stream === id);
      const ahead = slow.filter(
        ({ stream, at }) => at > inLineAt && at < own?.at && messages.get(stream)?.priority !== "critical",
      );
      // One claim may have read the line just before the message joined it.
      const claims = new Set(ahead.map(({ at }) => at.getTime())).size;
      if (claims > 1) yield `${id} was overtaken by ${claims} claims`;
    }
  },

  *"The log is the truth"({ replay }) {
    if (replay.code !== 0) yield replay.stdout + replay.stderr;
  },

  *"Never quietly wrong"({ namings }) {
    for (const { name, ms } of namings) if (ms === null) yield `no trouble named "${name}"`;
  },
};
