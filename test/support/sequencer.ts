import { BaseSequencer, type TestSpecification } from "vitest/node";

/** It runs for minutes, and is among the smallest files. */
const LONGEST = "test/faults/faults.test.ts";

/** With no earlier run to go by, Vitest starts the largest files first, and would end on one worker alone. */
export class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLongest = ({ moduleId }: TestSpecification): number => Number(moduleId.endsWith(LONGEST));
    return (await super.sort(files)).sort((first, second) => isLongest(second) - isLongest(first));
  }
}
