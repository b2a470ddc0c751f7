import { SECOND } from "@textrail/domain";
import { Unavailable } from "@textrail/runtime";
import { coded } from "./connection/driver.ts";

/** Whose work it is. */
export interface Turn {
  readonly tenant: string;
  /** A tenant has three, so that neither its searches nor its other requests can hold up its texts. */
  readonly share: "reads" | "changes" | "sends";
  /** Such as a route. One kind never fills a share. */
  readonly kind: string;
  /** Names a lock that the work needs. Those who need the same one wait here, and not on connections. */
  readonly lock?: string | undefined;
  readonly patienceMs?: number;
}

/** Work that may be a STOP. It waits for no tenant. */
export interface ConsentTurn {
  readonly share: "consent";
  readonly lock?: string | undefined;
}

/** Ends a turn. Calling it again does nothing. */
export type Leave = () => void;

const PATIENCE_MS = 30 * SECOND;
/** At one gate. Each holds its request in memory. */
const MAX_WAITING = 1000;
/** As long as the pool itself lets a statement wait. */
const CONNECTION_PATIENCE_MS = 3 * SECOND;
/** Of the pool: what consent alone can take, and what it cannot. */
const RESERVED = 0.1;

export class TurnMissed extends Unavailable {
  constructor() {
    super("overloaded", "Too many of this tenant's requests are waiting for the database.");
  }
}

interface Line {
  inside: number;
  readonly waiting: Set<() => void>;
}

type Gate = readonly [name: string, width: number];

/**
 * Shares out a pool. Work passes gates from the narrowest to the widest, each first come, first served. So a flood
 * waits at a gate of its own, and only a few of it are ever ahead of anyone else.
 */
export class Turns {
  readonly #lines = new Map<string, Line>();
  readonly #connections: number;
  readonly #share: number;

  constructor(poolSize: number) {
    this.#connections = poolSize - Math.ceil(poolSize * RESERVED);
    this.#share = Math.max(2, Math.floor(this.#connections / 2));
  }

  /** Whoever holds a turn must not ask for another: they could be waiting for themselves. */
  take(turn: Turn | ConsentTurn): Promise<Leave> {
    const owner = turn.share === "consent" ? "" : turn.tenant;
    const gates: Gate[] = turn.lock === undefined ? [] : [[`lock ${owner} ${turn.lock}`, 1]];
    if (turn.share === "consent") return this.#pass(gates, PATIENCE_MS, () => new TurnMissed());
    const share = `${turn.share} ${owner}`;
    gates.push([`${share} ${turn.kind}`, this.#share - 1], [share, this.#share]);
    return this.#pass(gates, turn.patienceMs ?? PATIENCE_MS, () => new TurnMissed());
  }

  /** Every transaction takes one, whoever it is for. */
  takeConnection(isConsent: boolean): Promise<Leave> {
    return this.#pass([[isConsent ? "consent" : "pool", this.#connections]], CONNECTION_PATIENCE_MS, () =>
      coded("QUEUE_TIMEOUT", "No connection came free in time"),
    );
  }

  async #pass(gates: readonly Gate[], patienceMs: number, refusal: () => Error): Promise<Leave> {
    const deadline = performance.now() + patienceMs;
    const passed: [string, Line][] = [];
    const leave = (): void => {
      for (const [name, line] of passed.splice(0)) {
        const [next] = line.waiting;
        if (next) next();
        else if (--line.inside === 0) this.#lines.delete(name);
      }
    };
    for (const [name, width] of gates) {
      const line = this.#lines.get(name) ?? { inside: 0, waiting: new Set() };
      this.#lines.set(name, line);
      if (line.inside < width) line.inside += 1;
      else if (line.waiting.size >= MAX_WAITING || !(await waitIn(line, deadline))) {
        leave();
        throw refusal();
      }
      passed.push([name, line]);
    }
    return leave;
  }
}

/** Whether someone who left handed their place over in time. */
function waitIn({ waiting }: Line, deadline: number): Promise<boolean> {
  return new Promise((resolve) => {
    const end = (isAdmitted = true): void => {
      clearTimeout(timer);
      waiting.delete(end);
      resolve(isAdmitted);
    };
    const timer = setTimeout(end, Math.max(0, Math.ceil(deadline - performance.now())), false);
    waiting.add(end);
  });
}
