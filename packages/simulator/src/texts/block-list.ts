export interface Block {
  readonly account: string;
  readonly phone: string;
  /** The number that got the STOP. */
  readonly number: string;
  /** A STOP covers the whole Messaging Service or messaging profile. */
  readonly pool: string | null;
}

function overlap(first: Block, second: Block): boolean {
  const samePool = first.pool !== null && first.pool === second.pool;
  return first.account === second.account && (first.number === second.number || samePool);
}

/** The providers' own record of who said STOP to whom. */
export class BlockList {
  readonly #byPhone = new Map<string, Block[]>();

  covers(route: Block): boolean {
    return this.#byPhone.get(route.phone)?.some((block) => overlap(block, route)) ?? false;
  }

  add(block: Block): void {
    this.#byPhone.set(block.phone, [...this.#others(block), block]);
  }

  remove(block: Block): void {
    const others = this.#others(block);
    if (others.length > 0) this.#byPhone.set(block.phone, others);
    else this.#byPhone.delete(block.phone);
  }

  all(): Block[] {
    return [...this.#byPhone.values()].flat();
  }

  #others(block: Block): Block[] {
    return this.#byPhone.get(block.phone)?.filter((other) => !overlap(other, block)) ?? [];
  }
}
