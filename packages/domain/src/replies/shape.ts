/** A pattern over a clause's roles. Each name stands for one word in that role. */
export function shape(source: string, flags = ""): RegExp {
  const compact = source.replace(/[a-z]+/g, "(?:\\b$&_)").replace(/\s/g, "");
  return new RegExp(compact.replaceAll("_", " "), flags);
}
