/** What `/metrics` of one of a stack's processes says. */
export async function scrape(stack, { url }) {
  const response = await fetch(`${url}/metrics`, {
    headers: { authorization: `Bearer ${stack.env.OPERATOR_KEY}` },
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`/metrics answered ${response.status}: ${text}`);
  const samples = [...text.matchAll(/^(\w+)(?:\{(.*)\})? (\S+)$/gm)].map(([, name, labels = "", value]) => ({
    name,
    labels: Object.fromEntries([...labels.matchAll(/(\w+)="([^"]*)"/g)].map((pair) => pair.slice(1))),
    value: Number(value),
  }));
  return { text, samples };
}

/** The sum of the samples with this name and these labels; undefined when there is none. */
export function sumOf(samples, name, labels = {}) {
  const found = samples.filter(
    (sample) =>
      sample.name === name && Object.entries(labels).every(([key, value]) => sample.labels[key] === value),
  );
  return found.length > 0 ? found.reduce((sum, { value }) => sum + value, 0) : undefined;
}
