// Stands between Neovim's own ways to run something and a project. It is part of every start, so each guard only
// tests whether it is concerned, and loads the rest then.
import { afterRequire, patch } from "../base/patch";
import { platform } from "../base/platform";
import { matches } from "../base/text";
import type { Call } from "./names";
import defer * as probes from "./probes";
import defer * as git from "./git";
import defer * as names from "./names";
import defer * as folder from "./working_folder";

/** Lua looks for a module in the working directory first, and plugins ask for many that they can do without. */
function guardRequire(): void {
  const lua = _G.package as { path: string; cpath: string; loaders: unknown[] };
  let relative = "";
  for (const field of ["path", "cpath"] as const) {
    const kept: string[] = [];
    for (const [template = ""] of string.gmatch(lua[field], "[^;]+")) {
      if (matches(template, "^%a?:?[/\\]")) kept.push(template);
      else if (field === "path") relative += `${template};`;
    }
    lua[field] = table.concat(kept, ";");
  }
  const { searchpath } = _G.package as { searchpath?: (this: void, name: string, path: string) => string | undefined };
  lua.loaders.push((name: string) => {
    const file = searchpath?.(name, relative);
    if (file === undefined) return undefined;
    // Until the user's files have run, it is not known what they trust.
    const refusal = globalThis.Ice === undefined ? "no project is trusted yet" : folder.refuseRequire(name, file);
    // `require` adds a loader's text to its error.
    if (refusal !== undefined) return `\n\tFloe passed over '${file}': ${refusal}`;
    const [chunk, message] = loadfile(file);
    return chunk ?? error(tostring(message), 0);
  });
}

function guardGit(): void {
  patch("Neovim: vim.uv.spawn", vim.uv as unknown as Record<"spawn", Call>, "spawn", (spawn) => (...args) => {
    const [program, options, done] = select(1, ...args);
    const concerned = typeof program === "string" && matches(`/${program}.`, "[/\\]git%.[ex.]*$");
    if (!concerned || globalThis.Ice === undefined || typeof options !== "object") return spawn(...args);
    return spawn(program, git.disarmed(options as vim.uv.SpawnOptions), done);
  });
}

/** `$`, and braces that offer no choice, count only in a full path: a folder called $HOME must not stand in for the variable. */
const AWKWARD = ["[`\n]", "^/.*%$", "^/.*{[^,]*}"];

function guardNames(): void {
  const functions = vim.fn as unknown as Record<"glob" | "expand" | "fnameescape", Call>;
  for (const field of ["glob", "expand"] as const) {
    patch(field === "glob" ? "Neovim: glob" : "Neovim: expand", functions, field, (original) => (...args) => {
      const [text] = select(1, ...args);
      const awkward = typeof text === "string" && AWKWARD.some((pattern) => matches(text, pattern));
      return awkward ? names[field](original, ...args) : original(...args);
    });
  }
  patch("Neovim: fnameescape", functions, "fnameescape", (escape) => (...args) => {
    const [escaped] = escape(...args);
    if (typeof escaped === "string" && matches(escaped, "\n")) names.keepWhole(escaped);
    return $multi(escaped);
  });
}

/** An ftplugin's `has("python3")` runs Python in the working directory, where it imports a project's importlib.py. */
function guardHosts(): void {
  for (const [host, field] of pairs({ python: "detect_by_module", ruby: "detect" })) {
    const name = `vim.provider.${host}`;
    const provider = () => _G.package.loaded[name] as Record<string, Call>;
    const confined =
      (detect: Call): Call =>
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
