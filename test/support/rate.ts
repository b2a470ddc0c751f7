/** The most segments by which any stretch of time, lengthened by `graceMs`, goes past `burst + rate × T`. */
export function excessOver({ rate, burst }, texts, graceMs = 0) {
  let worst = Number.NEGATIVE_INFINITY;
  let level = 0;
  let last = Number.NEGATIVE_INFINITY;
  for (const { at, segments } of texts.toSorted((a, b) => a.at - b.at)) {
    level = Math.max(0, level - (rate * (at - last)) / 1000) + segments;
    last = at;
    worst = Math.max(worst, level - burst - (rate * graceMs) / 1000);
  }
  return worst;
}
