// Runs the conformance test for the languages that are named.
import { spawnSync } from "node:child_process";
import { root, vitest } from "./environment.ts";

const names = process.argv.slice(2);
if (names.length === 0) {
  console.error("usage: npm run test:language <name>...");
  process.exit(2);
}
const env = { ...process.env, FLOE_TEST_LANGUAGES: names.join(" ") };
// A skip fails, since without the plugins nothing would have been checked.
const args = [...vitest, "--reporter=default", "--reporter=./tests/support/skips.ts", "conformance.test"];
process.exitCode = spawnSync(process.execPath, args, { cwd: root, env, stdio: "inherit" }).status ?? 1;
