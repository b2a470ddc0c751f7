/** Set in vitest's "unit" project only. */
export const UNIT_TEST_VARIABLE = "IS_UNIT_TEST";

/** Keeps `npm run test:unit` quick, and able to run where no server can. */
export function refuseInUnitTest(server: string): void {
  if (process.env[UNIT_TEST_VARIABLE])
    throw new Error(
      `A unit test cannot use ${server}. Name the file *.server.test.ts, or move it to test/e2e.`,
    );
}
