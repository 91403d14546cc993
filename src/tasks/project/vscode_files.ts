// What .vscode/tasks.json and launch.json share: their place, their sections for a system, and their variables.
import { exists } from "../../base/fs";
import { wait } from "../../base/job";
import { platform } from "../../base/platform";
import { Dict, isTable, toList } from "../../base/table";
import { capture } from "../../base/text";
import { manifestFolders } from "../../trust/project";
import { objectIn, objectsIn } from "./task";

interface Input {
  id: string;
  type: string;
  description?: string;
  default?: string;
  options?: (string | { label?: string; value: string })[];
}

export interface VsCodeFile<Entry> {
  /** The one that has `.vscode`. */
  folder: string;
  /** What the file says for all of its entries. */
  top: Partial<Entry>;
  entries: Entry[];
  /** Fills in the variables, and may ask and wait. It returns why it cannot, which is empty if the user has cancelled. */
  expand<T extends object>(this: void, value: T, more?: Dict<(this: void) => string | undefined>): T | string;
}

function forSystem<T extends object>(entry: T): T {
  const own = (entry as Dict<unknown>)[platform.windows ? "windows" : platform.mac ? "osx" : "linux"];
  const all = vim.tbl_deep_extend("force", entry, isTable(own) ? own : {}) as Dict<unknown>;
  all.windows = all.osx = all.linux = undefined;
  return all as T;
}

function ask({ type, id, description = id, default: usual, options }: Input): string | undefined {
  if (type === "promptString")
    return wait<string | undefined>((done) => vim.ui.input({ prompt: `${description}: `, default: usual }, done));
  const items = toList(options).map((each) => (isTable(each) ? each : { value: each }));
  const how = {
    prompt: description,
    format_item: ({ label, value }: (typeof items)[number]) => tostring(label ?? value),
  };
  return wait<string | undefined>((done) => vim.ui.select(items, how, (item) => done(item?.value)));
}

function variablesFor(folder: string, file: string): Dict<string> {
  const part = (path: string, how: string): string => vim.fn.fnamemodify(path, how);
  const relative = vim.fs.relpath(folder, file) ?? file;
  const separator = platform.windows ? "\\" : "/";
  return {
    ...{ workspaceFolder: folder, workspaceRoot: folder, fileWorkspaceFolder: folder, cwd: folder },
    ...{ workspaceFolderBasename: part(folder, ":t"), userHome: vim.uv.os_homedir(), file, relativeFile: relative },
    ...{
      fileBasename: part(file, ":t"),
      fileBasenameNoExtension: part(file, ":t:r"),
      fileExtname: `.${part(file, ":e")}`,
    },
    ...{
      fileDirname: part(file, ":h"),
      fileDirnameBasename: part(file, ":h:t"),
      relativeFileDirname: part(relative, ":h"),
    },
    ...{ lineNumber: tostring(vim.fn.line(".")), pathSeparator: separator, "/": separator },
  };
}

/** The nearest `.vscode/<name>.json` of a file: its `folder`, the `entries` of its list `field`, and `expand(entry)`. */
export function vsCodeFile<Entry extends object>(
  file: string,
  name: string,
  field: string,
): VsCodeFile<Entry> | undefined {
  const folder = manifestFolders(file).find((each) => exists(`${each}/.vscode/${name}.json`));
  if (folder === undefined) return undefined;
  const top = forSystem(objectIn<Dict<unknown>>(`${folder}/.vscode/${name}.json`));
  const [inputs, values] = [objectsIn(top.inputs as Input[]), variablesFor(folder, file)];

  function expand<T extends object>(value: T, more: Dict<() => string | undefined> = {}): T | string {
    let refusal: string | undefined;
    function valueOf(variable: string): string | undefined {
      const [input, env] = [inputs.find(({ id }) => `input:${id}` === variable), capture(variable, "^env:(.*)")];
      if (env !== undefined) return vim.env[env] ?? "";
      const asking = more[variable] ?? (input && input.type !== "command" ? () => ask(input) : undefined);
      if (asking && refusal === undefined && (values[variable] ??= asking()) === undefined) refusal = "";
      // One with no colon may be the shell's.
      if (values[variable] === undefined && string.match(variable, "^%l+:%a")[0] !== undefined)
        refusal ??= `${name}.json has \${${variable}}, which only VS Code can fill in`;
      return values[variable];
    }
    function fill(each: unknown): unknown {
      if (isTable(each)) return setmetatable(vim.tbl_map(fill, each), getmetatable(each));
      if (typeof each !== "string") return each;
      // Nothing can wait inside `gsub`.
      const found: Dict<string> = {};
      for (const [variable = ""] of string.gmatch(each, "%${(.-)}")) found[variable] = valueOf(variable);
      return string.gsub(each, "%${(.-)}", found as Record<string, string>)[0];
    }
    const filled = fill(value) as T;
    return refusal ?? filled;
  }
  const entries = objectsIn(top[field] as Entry[]).map((entry) => forSystem(entry));
  return { folder, top: top as Partial<Entry>, entries, expand };
}
