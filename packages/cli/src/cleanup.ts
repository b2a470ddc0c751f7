type Step = () => Promise<unknown>;

/** Runs `work`, and then undoes what it started, last thing first, whether or not it failed. */
export async function withCleanup<Result>(
  work: (defer: (step: Step) => void) => Promise<Result>,
): Promise<Result> {
  const steps: Step[] = [];
  try {
    return await work((step) => steps.unshift(step));
  } finally {
    for (const step of steps) await step();
  }
}

export type Defer = (step: Step) => void;
