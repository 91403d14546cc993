// Moves all pins, or those named, runs the tests that concern them, and prints what moved and what broke.
// The report goes to standard output, as Markdown. Progress goes to standard error.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import type { JsonTestResults } from "vitest/reporters";
import { pins, root, vitest } from "../environment.ts";
import { fetchPin, fillCache, outOfReach } from "../upstream.ts";
import { testsOf } from "./concerns.ts";
import { findMove, Move, writeMove } from "./move.ts";

const USAGE = "usage: npm run pins -- [--dry-run] [name | owner/name]...";

function refuse(message: string, status: number): never {
  console.error(message);
  process.exit(status);
}

function repoNamed(name: string): string {
  if (name.startsWith("-")) refuse(USAGE, 2);
  const [repos, wanted] = [Object.keys(pins), name.toLowerCase()];
  const exact = repos.find((repo) => `/${repo.toLowerCase()}`.endsWith(`/${wanted}`));
  const near = repos.filter((repo) => repo.toLowerCase().includes(wanted));
  return exact ?? refuse(`No pin is called ${name}.${near.length > 0 ? ` Did you mean ${near.join(" or ")}?` : ""}`, 2);
}

function describe({ repo, from, to, subjects }: Move): string {
  const count = `${subjects.length} commit${subjects.length === 1 ? "" : "s"}`;
  const breaking = subjects
    .filter((subject) => /^\w+ \S+!:|BREAKING/.test(subject))
    .map((subject) => `\n  - ${subject}`);
  return `${repo}: ${from.commit.slice(0, 7)} to ${to.commit.slice(0, 7)}, ${count}${breaking.join("")}`;
}

/** Runs the tests of these moves. Returns how many passed, and a line for each failure with the pins that it may be from. */
function runTests(moves: Move[]): { passed: number; broken: string[] } {
  const concerns = new Map<string, string[]>();
  for (const { repo } of moves)
    for (const file of testsOf(repo)) concerns.set(file, [...(concerns.get(file) ?? []), repo]);
  const dir = mkdtempSync(join(tmpdir(), "floe-pins-"));
  const output = join(dir, "results.json");
  const args = [...vitest, "--reporter=default", "--reporter=json", `--outputFile=${output}`, ...concerns.keys()];
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: ["ignore", 2, 2] });
  const results = existsSync(output) ? (JSON.parse(readFileSync(output, "utf8")) as JsonTestResults) : undefined;
  rmSync(dir, { recursive: true });

  const broken = (results?.testResults ?? []).flatMap(({ name, status, message, assertionResults }) => {
    if (status !== "failed") return [];
    const file = relative(root, name).replaceAll(sep, "/");
    const failed = assertionResults.filter((test) => test.status === "failed").map((test) => `\n  - ${test.fullName}`);
    return [`${file}, which concerns ${concerns.get(file)?.join(", ")}${failed.join("") || `\n  - ${message}`}`];
  });
  if (status !== 0 && broken.length === 0) broken.push("The run itself failed. Its output is above.");
  return { passed: results?.numPassedTests ?? 0, broken };
}

function section(title: string, lines: string[]): void {
  if (lines.length > 0) console.log(`## ${title}\n\n${lines.map((line) => `- ${line}\n`).join("")}`);
}

// Without `--`, npm keeps the flag for itself and says so here.
const dry = process.argv.includes("--dry-run") || process.env.npm_config_dry_run === "true";
const named = process.argv
  .slice(2)
  .filter((word) => word !== "--dry-run")
  .map(repoNamed);
const reason = outOfReach();
if (reason !== undefined) refuse(`The plugins are out of reach: ${reason}`, 1);

const moves: Move[] = [];
const stuck: string[] = [];
for (const repo of new Set(named.length > 0 ? named : Object.keys(pins))) {
  console.error(`Asking ${repo}`);
  try {
    const move = findMove(repo, pins[repo]);
    if (!move) continue;
    if (!dry) {
      fetchPin(repo, move.to);
      writeMove(move);
    }
    moves.push(move);
  } catch (error) {
    stuck.push(`${repo}: ${(error as Error).message}`);
  }
}

let [broken, verdict]: [string[], string] = [[], moves.length === 0 ? "Nothing moved." : "Nothing was changed."];
if (!dry && moves.length > 0) {
  // With one pin missing, every test of the real plugins would be skipped, and so seem to pass.
  if (fillCache({ ...pins, ...Object.fromEntries(moves.map(({ repo, to }) => [repo, to])) })) {
    const tests = runTests(moves);
    broken = tests.broken;
    verdict = `${broken.length === 0 ? "Nothing broke. " : ""}Tests passed: ${tests.passed}.`;
  } else [broken, verdict] = [["Another pin could not be fetched."], "No test was run."];
  verdict += " To go back: `git restore pins.json tests/pins.json && npm run plugins`.";
}
section(dry ? "Would move" : "Moved", moves.map(describe));
section("Could not move", stuck);
section("Broke", broken);
console.log(verdict);
process.exitCode = stuck.length + broken.length > 0 ? 1 : 0;
