const TICK_MS = 50;
const STALL_MS = 100;

/** The simulator runs in this process, and dates a call when it reads it. This records when it could not. */
export function watchStalls() {
  const stalls = [];
  let last = Date.now();
  const timer = setInterval(() => {
    const now = Date.now();
    if (now - last > STALL_MS) stalls.push({ from: last, to: now });
    last = now;
  }, TICK_MS);
  return {
    msBetween: (start, end) =>
      stalls.reduce((sum, { from, to }) => sum + Math.max(0, Math.min(end, to) - Math.max(start, from)), 0),
    stop: () => clearInterval(timer),
  };
}
