/** fast-check's settings for a property test. FLOE_TEST_SEED and FLOE_TEST_RUNS give it more to try. */
export const sampling = (seed, runs) => ({
  seed: Number(process.env.FLOE_TEST_SEED ?? seed),
  numRuns: Number(process.env.FLOE_TEST_RUNS ?? runs),
});

/** Of a long list of slow cases that are alike, FLOE_TEST_BRIEF=1 leaves every fourth, and those that are `kept`. */
export const thinned = (cases, kept = () => false) =>
  process.env.FLOE_TEST_BRIEF === "1" ? cases.filter((each, index) => index % 4 === 0 || kept(each)) : cases;
