import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/servers/*.proof.ts"],
    globalSetup: ["tests/support/provision.ts", "tests/servers/provision.ts"],
    // A proof mostly waits for its server.
    maxWorkers: 3,
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: Number(process.env.FLOE_TEST_PATIENCE ?? 90_000), interval: 200 } },
  },
});
