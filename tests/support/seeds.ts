/** fast-check's settings for a property test. FLOE_TEST_SEED and FLOE_TEST_RUNS give it more to try. */
export const sampling = (seed, runs) => ({
  seed: Number(process.env.FLOE_TEST_SEED ?? seed),
  numRuns: Number(process.env.FLOE_TEST_RUNS ?? runs),
});
