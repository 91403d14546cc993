// Reads the reports of the test runners.
import { Dict, files, tasks, TestResult, texts } from "../../../src/api";

function decode<T>(text: string): Partial<T> {
  const [readable, value] = pcall(vim.json.decode, text, { luanil: { object: true } });
  return readable && typeof value === "object" ? (value as T as Partial<T>) : {};
}

const colourless = (text: string): string => string.gsub(text, "\x1b%[[%d;]*m", "")[0];

/** The first lines of an error, up to its trace. */
function gistOf(error: string): string | undefined {
  const lines = vim.split(texts.capture(error, "^(.-)\n%s+at ") ?? error, "%s*\n%s*", { trimempty: true });
  return lines.length === 0 ? undefined : table.concat(lines.slice(0, 4), " ");
}

function result(file: string | undefined, names: string[], status: TestResult["status"], said: string): TestResult {
  const output = colourless(said);
  return {
    id: names.length > 0 ? table.concat(names, " ") : (file ?? ""),
    file,
    names,
    status,
    output,
    message: gistOf(output),
  };
}

/** A file that could not be loaded. Its runner has printed why. */
const unloaded = (file: string, said: string, printed: string[]): TestResult => ({
  ...result(file, [], "failed", said),
  output: `${colourless(said)}\n${table.concat(printed, "\n")}`,
});

interface JestFile {
  name: string;
  status: string;
  message?: string;
  assertionResults: { ancestorTitles: string[]; title: string; status: string; failureMessages?: string[] }[];
}

/** Vitest writes the same. Both list the tests that a filter has left out, as if they were skipped. */
export function readJest(report: string, printed: string[]): TestResult[] {
  const { testResults = [] } = decode<{ testResults: JestFile[] }>(report);
  return testResults.flatMap(({ name, status, message = "", assertionResults: all }) => {
    const results = all
      .filter((each) => each.status === "passed" || each.status === "failed")
      .map(({ ancestorTitles, title, status: own, failureMessages = [] }) => {
        const names = [...ancestorTitles.filter((each) => each !== ""), title];
        return result(name, names, own as TestResult["status"], table.concat(failureMessages, "\n"));
      });
    const unexplained = status === "failed" && results.every((each) => each.status !== "failed");
    return unexplained ? [...results, unloaded(name, message, printed)] : results;
  });
}

/** Node's own reporters name no file for a test that passes. This one writes a line of JSON for each event. */
export const NODE_REPORTER = `export default async function* (events) {
  for await (const { type, data } of events) {
    const { name, nesting, file, skip, todo, details: { type: kind, error } = {} } = data ?? {};
    const cause = error?.cause ?? error;
    const said = cause?.stack ?? cause?.message ?? cause;
    const passedOver = kind === "suite" && !error || error?.failureType === "subtestsFailed" || /name.* pattern/.test(skip);
    if (/:(start|pass|fail)$/.test(type))
      yield JSON.stringify({ type, name, nesting, file, skipped: !!(skip || todo), passedOver, said: said && String(said) }) + "\\n";
  }
}
`;

interface NodeEvent {
  type: string;
  name: string;
  nesting: number;
  file: string;
  skipped: boolean;
  passedOver: boolean;
  said: string;
}

export function readNode(report: string, printed: string[], folder: string): TestResult[] {
  const [results, open]: [TestResult[], Dict<string[]>] = [[], {}];
  for (const line of vim.split(report, "\n", { trimempty: true })) {
    const { type, name = "", nesting = 0, file: named = "", skipped, passedOver, said = "" } = decode<NodeEvent>(line);
    const file = vim.startswith(named, "file:") ? vim.uri_to_fname(named) : named;
    const names = (open[file] = [...(open[file] ?? []).slice(0, nesting), name]);
    const [failed, isFile] = [type === "test:fail" && !skipped, nesting === 0 && files.normal(name, folder) === file];
    if (type === "test:start" || passedOver || (isFile && !failed)) continue;
    results.push(
      isFile
        ? unloaded(file, "", printed)
        : result(file, names, failed ? "failed" : skipped ? "skipped" : "passed", said),
    );
  }
  return results;
}

export function readDeno(report: string, _: string[], folder: string): TestResult[] {
  const ran = tasks.readJunit(report).filter(({ status }) => status !== "skipped");
  return ran.map(({ name, classname, status, output = "" }) => {
    const file = files.normal(classname, folder);
    return result(files.exists(file) ? file : undefined, vim.split(name, " > "), status, output);
  });
}
