// Running and testing, with whichever of Deno, Vitest, Jest and node:test the project uses.
import { files, limits, notice, plan, project, servers, TaskContext, tasks, texts, tools } from "../../../src/api";

const isDeno = (file: string): boolean =>
  plan().servers.some((server) => server.key === "deno" && servers.choose({ ...server }, file).runs);

const packageOf = (file: string): string =>
  vim.fs.root(file, [["package.json", "deno.json", "deno.jsonc"]]) ?? vim.fs.dirname(file);

/** Node runs TypeScript by itself only from version 22 on, so a project's tsx comes first. */
function node(file: string): string {
  return texts.matches(file, "%.[cm]?tsx?$") && tools.find("tsx", file) !== undefined ? "tsx" : "node";
}

export function run({ file, run: start }: TaskContext): void {
  start(packageOf(file), isDeno(file) ? ["deno", "run", file] : [node(file), file]);
}

/** By what the file imports, and else by the nearest package that names one. */
function runnerOf({ buffer, file }: TaskContext): "deno" | "vitest" | "jest" | "node" {
  if (isDeno(file)) return "deno";
  const text = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n");
  if (texts.matches(text, "[\"']node:test[\"']")) return "node";
  if (texts.matches(text, "[\"']vitest[\"']")) return "vitest";
  if (texts.matches(text, "[\"']@jest/globals[\"']")) return "jest";
  for (const folder of project.configFolders(file)) {
    const known = `${files.read(`${folder}/package.json`, limits.lua.bytes)[0] ?? ""} ${table.concat(files.list(folder), " ")}`;
    if (texts.matches(known, '[" ]vitest[".]')) return "vitest";
    if (texts.matches(known, '[" ]jest[".]')) return "jest";
  }
  return "node";
}

/** The title of the test or suite that starts nearest above the cursor. */
function titleAt({ above }: TaskContext): string | undefined {
  for (const line of above) {
    const [call, , title] = string.match(line, "^%s*([%w.]+)%s*%(%s*([\"'`])(.-)%2");
    if (["it", "test", "describe", "suite", "Deno"].includes(texts.capture(call ?? "", "^%a+") ?? "")) return title;
  }
  return undefined;
}

const escaped = (text: string): string => string.gsub(text, "[%^$.*+?()%[%]{}|\\/]", "\\%0")[0];

function command(context: TaskContext, title: string | undefined): string[] {
  const { file } = context;
  const runner = runnerOf(context);
  // A title is matched with those of its suites before it.
  const filter = (flag: string): string[] => (title === undefined ? [] : [`${flag}=(^| )${escaped(title)}( |$)`]);
  if (runner === "deno")
    return ["deno", "test", ...(title === undefined ? [] : [`--filter=/^${escaped(title)}$/`]), file];
  if (runner === "vitest") return ["vitest", "run", ...filter("--testNamePattern"), file];
  if (runner === "jest") return ["jest", ...filter("--testNamePattern"), "--runTestsByPath", file];
  return [node(file), "--test", ...filter("--test-name-pattern"), file];
}

export function test(context: TaskContext, one: boolean): string | undefined {
  const title = one ? titleAt(context) : undefined;
  if (one && title === undefined) return "there is no test at the cursor";
  context.run(packageOf(context.file), command(context, title));
  return undefined;
}

export function debug(context: TaskContext): void {
  const { file } = context;
  const title = titleAt(context);
  const plain = isDeno(file) ? ["deno", "run", file] : [node(file), file];
  const [program = "node", ...args] = title === undefined ? plain : command(context, title);
  // Deno opens its inspector only when it is told to, and Jest would run the test in another process.
  if (program === "deno") table.insert(args, 2, "--inspect-wait=127.0.0.1:9229");
  if (program === "jest") args.unshift("--runInBand");
  context.debug({
    name: title ?? vim.fs.basename(file),
    runtimeExecutable: tools.find(program, file) ?? program,
    runtimeArgs: args,
    cwd: packageOf(file),
    attachSimplePort: program === "deno" ? 9229 : undefined,
    console: "integratedTerminal",
  });
}

export function switchFile({ file }: TaskContext): string | undefined {
  const [folder = "", stem = "", kind = ""] = string.match(file, "^(.*)/([^/]+)%.(%w+)$");
  const plain = texts.capture(stem, "^(.+)[._]test$") ?? texts.capture(stem, "^(.+)%.spec$");
  if (plain !== undefined)
    return tasks.switchTo(
      [folder, vim.fs.dirname(folder)].map((each) => `${each}/${plain}.${kind}`),
      "source beside it",
    );
  const tests = [`${stem}.test`, `${stem}.spec`, `${stem}_test`, `__tests__/${stem}.test`];
  return tasks.switchTo(
    tests.map((name) => `${folder}/${name}.${kind}`),
    "test beside it",
  );
}

export function goToSource({ buffer }: TaskContext): string | undefined {
  const [client] = vim.lsp.get_clients({ bufnr: buffer, name: "ts_ls" });
  if (!client) return "TypeScript's server is not attached; see :Floe why";
  const { position } = vim.lsp.util.make_position_params(0, client.offset_encoding) as { position: object };
  const question = { command: "_typescript.goToSourceDefinition", arguments: [vim.uri_from_bufnr(buffer), position] };
  client.request("workspace/executeCommand", question, (_, result) => {
    const [place] = (result ?? []) as object[];
    if (place) vim.lsp.util.show_document(place, client.offset_encoding);
    else notice("no source was found");
  });
  return undefined;
}
