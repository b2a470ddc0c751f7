/** The latest `limit` records, oldest first, indexed by id and by recipient. */
export class RecordBook<Entry extends { readonly id: string; readonly to: string }> {
  readonly all: Entry[] = [];
  readonly #byId = new Map<string, Entry>();
  readonly #byRecipient = new Map<string, Entry[]>();

  constructor(private readonly limit: number) {}

  add(entry: Entry): void {
    // A tenth at a time, because removing from the front moves the whole array.
    if (this.all.length >= this.limit) this.#forget(Math.ceil(this.limit / 10));
    this.all.push(entry);
    this.#byId.set(entry.id, entry);
    const earlier = this.#byRecipient.get(entry.to);
    if (earlier) earlier.push(entry);
    else this.#byRecipient.set(entry.to, [entry]);
  }

  get(id: string): Entry | undefined {
    return this.#byId.get(id);
  }

  to(recipient: string): Entry[] {
    return [...(this.#byRecipient.get(recipient) ?? [])];
  }

  #forget(count: number): void {
    for (const entry of this.all.splice(0, count)) {
      this.#byId.delete(entry.id);
      const others = this.#byRecipient.get(entry.to);
      others?.shift();
      if (others?.length === 0) this.#byRecipient.delete(entry.to);
    }
  }
}
