/**
 * `{ ...base, ...more }`, for code that runs for every message and adds keys. Node 20 gives each object that
 * gains a key after a leading spread a hidden class of its own, which is ten times slower and fills the old heap.
 */
export function extend<Base extends object, More extends object>(base: Base, more: More): Base & More {
  return Object.assign({}, base, more);
}

export function idsOf(items: readonly { readonly id: string }[]): string[] {
  return items.map(({ id }) => id);
}
