// Stands between Neovim's own ways to run something and a project. It is part of every start, so each guard only
// tests whether it is concerned, and loads the rest then.
import { afterRequire, patch } from "../base/patch";
import { platform } from "../base/platform";
import { matches } from "../base/text";
import defer * as probes from "./probes";
import defer * as git from "./git";
import defer * as names from "./names";
import defer * as folder from "./working_folder";

/** Lua looks for a module in the working directory first, and plugins ask for many that they can do without. */
function guardRequire(): void {
  const lua = _G.package as { path: string; cpath: string; loaders: unknown[] };
  const relative = { path: "", cpath: "" };
  for (const field of ["path", "cpath"] as const) {
    const kept: string[] = [];
    for (const [template = ""] of string.gmatch(lua[field], "[^;]+")) {
      if (matches(template, "^%a?:?[/\\]")) kept.push(template);
      else relative[field] += `${template};`;
    }
    lua[field] = table.concat(kept, ";");
  }
  const { searchpath } = _G.package as { searchpath?: (this: void, name: string, path: string) => string | undefined };
  lua.loaders.push((name: string) => {
    const file = searchpath?.(name, relative.path);
    // Until the user's files have run, it is not known what they trust.
    if (file === undefined || globalThis.Ice === undefined || !folder.mayRequire(name, file)) return undefined;
    const [chunk, message] = loadfile(file);
    return chunk ?? error(tostring(message), 0);
  });
}

function guardGit(): void {
  patch("Neovim: vim.uv.spawn", vim.uv, "spawn", (spawn) => (program, options, done) => {
    const concerned = typeof program === "string" && matches(`/${program}.`, "[/\\]git%.[ex.]*$");
    return spawn(program, concerned && globalThis.Ice !== undefined ? git.disarmed(options) : options, done);
  });
}

function guardNames(): void {
  type Call = (this: void, text: unknown, ...rest: unknown[]) => unknown;
  const functions = vim.fn as unknown as Record<"glob" | "expand" | "fnameescape", Call>;
  // A relative name counts only with a backtick: a folder that is called $HOME must not stand in for the variable.
  const isAwkward = (text: unknown): text is string =>
    typeof text === "string" && (matches(text, "`") || matches(text, "^/.*['{[$]"));
  patch(
    "Neovim: glob",
    functions,
    "glob",
    (glob) =>
      (pattern, ...rest) =>
        glob(isAwkward(pattern) ? names.literalPattern(pattern) : pattern, ...rest),
  );
  patch("Neovim: expand", functions, "expand", (expand) => (text, ...rest) => {
    if (!isAwkward(text)) return expand(text, ...rest);
    const name = names.literalName(text);
    if (name === undefined) return expand(names.literalPattern(text), ...rest);
    const asList = select(2, ...rest)[0];
    return asList === true || asList === 1 ? [name] : name;
  });
  // Lua's vim.cmd ends a command even at an escaped line break. A wildcard finds the same file.
  patch(
    "Neovim: fnameescape",
    functions,
    "fnameescape",
    (escape) => (name) => string.gsub(escape(name) as string, "\\\n", "[[:cntrl:]]")[0],
  );
}

/** An ftplugin's `has("python3")` runs Python in the working directory, where it imports a project's importlib.py. */
function guardHosts(): void {
  type Detect = (this: void, name?: string) => LuaMultiReturn<unknown[]>;
  for (const [host, field] of pairs({ python: "detect_by_module", ruby: "detect" })) {
    const name = `vim.provider.${host}`;
    const provider = () => _G.package.loaded[name] as Record<string, Detect>;
    const confined =
      (detect: Detect): Detect =>
      (given) =>
        $multi(...probes.probing(undefined, () => [...detect(given)]));
    afterRequire(name, () => patch("Neovim: vim.provider", provider, field, confined));
  }
}

export function installGuards(): void {
  guardRequire();
  guardGit();
  guardNames();
  guardHosts();
  // Windows looks for a program in the working directory first, unless this is set.
  if (platform.windows) vim.env.NoDefaultCurrentDirectoryInExePath = "1";
}

/** It needs `Ice.trust`, and so the user's files. */
export function guardPath(): void {
  const here = vim.fn.fnamemodify(vim.fn.argc() > 0 ? (vim.fn.argv(0) as string) : ".", ":p");
  const [cwd, home] = [`${vim.uv.cwd()}/`, vim.uv.os_homedir()];
  /** Whether it may be a folder such as `bin` or `.venv/bin` of the project that the editor starts in. */
  function isNear(entry: string): boolean {
    const [above] = string.match(entry, "^(.+)[/\\][^/\\]+[/\\][^/\\]+[/\\]?$");
    const base = above === undefined || above === home ? vim.fs.dirname(entry) : above;
    return base !== home && base !== "/" && (vim.startswith(here, base) || vim.startswith(cwd, base));
  }
  const entries = vim.split(os.getenv("PATH") ?? "/", platform.separator, { plain: true });
  if (entries.some((entry) => !matches(entry, "^%a?:?[/\\]") || isNear(entry) || matches(entry, "shims")))
    folder.confinePath();
}
