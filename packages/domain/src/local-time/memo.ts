/** Remembers results by key, and forgets them all at `capacity`, as callers choose the keys. */
export function memo<Value>(capacity: number): (key: string, compute: () => Value) => Value {
  const known = new Map<string, Value>();
  return (key, compute) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= capacity) known.clear();
      value = compute();
      known.set(key, value);
    }
    return value;
  };
}
