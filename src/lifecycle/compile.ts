// Compiles the TypeScript in lua/custom to Lua beside it. Nothing is written unless all of it compiles.
import { exists, makeDirectory, normal, read, remove, walk, write } from "../base/fs";
import * as paths from "../base/paths";
import { reason, run } from "../base/process";
import { keepAside } from "../base/set_aside";
import { isOffline, OFFLINE } from "../base/state";
import { matches, readText } from "../base/text";
import { annotate, HEADER } from "../check/compiled_lines";
import { TEMPLATE } from "../config/template";

/** typescript-to-lua works with exactly one version of typescript. */
const PACKAGES = ["typescript-to-lua@1.37.1", "typescript@6.0.2", "lua-types@2.14.1"];
const COMPILER = "typescript-to-lua/dist/tstl.js";

/** The node_modules with the compiler: the checkout's own, or one in the data folder, installed if need be. */
function compilerHome(progress: (line: string) => void): string {
  if (vim.fn.executable("node") === 0) error("compiling TypeScript needs node on PATH", 0);
  const own = `${paths.data}/floe/typescript`;
  for (const folder of [paths.root, own]) {
    if (exists(`${folder}/node_modules/${COMPILER}`)) return `${folder}/node_modules`;
  }
  if (isOffline()) error(`the TypeScript compiler is not installed, and ${OFFLINE}`, 0);
  progress("installing the TypeScript compiler with npm");
  makeDirectory(own);
  const outcome = run([
    vim.fn.exepath("npm"),
    "install",
    "--prefix",
    own,
    "--ignore-scripts",
    "--save-exact",
    ...PACKAGES,
  ]);
  if (!outcome.ok) remove(own);
  return outcome.ok
    ? `${own}/node_modules`
    : error(`npm could not install the TypeScript compiler: ${reason(outcome)}`, 0);
}

function configuration(modules: string, sources: string[], outDir?: string): string {
  const declarations = [
    `${paths.root}/typescript/ice.d.ts`,
    `${modules}/lua-types/jit.d.ts`,
    `${modules}/@typescript-to-lua/language-extensions/index.d.ts`,
  ];
  const compilerOptions = {
    target: "ESNext",
    lib: ["ESNext"],
    moduleResolution: "Bundler",
    types: [],
    strict: false,
    skipLibCheck: true,
    sourceMap: true,
    // So that an import of ./x becomes require("custom.x").
    rootDir: `${paths.root}/lua`,
    outDir,
  };
  const tstl = { luaTarget: "JIT", noImplicitSelf: true, noHeader: true, luaLibImport: "inline", buildMode: "library" };
  const files =
    outDir === undefined ? { files: declarations, include: ["."] } : { files: [...declarations, ...sources] };
  return vim.json.encode({ compilerOptions, tstl, ...files }, { indent: "  ", sort_keys: true });
}

/** The compiler's complaints, as file:line: message. */
function complaints(output: string, cwd: string): string[] {
  const lines = vim.split(output, "\r?\n", { trimempty: true });
  return lines.map((line) => {
    const [file, row, message] = string.match(line, "^(.-)%((%d+),%d+%): %a+ [^:]+: (.*)$");
    return file === undefined ? line : `${normal(file, cwd)}:${row}: ${message}`;
  });
}

/** Only Lua that this wrote, or that has nothing but comments, as the template does, may be replaced. */
function isReplaceable(file: string): boolean {
  const text = read(file)[0] ?? "";
  return vim.startswith(text, HEADER) || !matches(string.gsub(text, "%-%-[^\n]*", "")[0], "%S");
}

/** Floe uses what a file in these folders returns, which in TypeScript is its default export. */
function returnDefault(lua: string, place: string): string {
  if (!["modules/", "plugins/", "lsp/"].some((folder) => vim.startswith(place, folder))) return lua;
  return string.gsub(lua, "\nreturn ____exports%s*$", "\nreturn ____exports.default")[0];
}

/** Returns the files that it compiled, and what stopped it, if anything. */
export function compile(progress: (line: string) => void): { sources: string[]; errors: string[] } {
  const typed = walk(paths.custom, 8).filter((file) => matches(file, "%.ts$") && !matches(file, "/node_modules/"));
  const sources = typed.filter((file) => !matches(file, "%.d%.ts$"));
  if (sources.length === 0) error("lua/custom has no .ts file; start with lua/custom/init.ts", 0);
  const targetOf = (source: string): string => `${string.sub(source, 1, -4)}.lua`;
  const errors = sources
    .filter((source) => !isReplaceable(targetOf(source)))
    .map(
      (source) =>
        `${targetOf(source)}:1: this Lua is your own, and ${vim.fs.basename(source)} would replace it; move it away first`,
    );
  if (errors.length > 0) return { sources, errors };

  const modules = compilerHome(progress);
  // For the user's editor. The compiler is given one of its own.
  if (!exists(`${paths.custom}/tsconfig.json`))
    write(`${paths.custom}/tsconfig.json`, `${configuration(modules, [])}\n`);
  const stage = vim.fs.normalize(vim.fn.tempname());
  write(`${stage}/tsconfig.json`, configuration(modules, typed, `${stage}/out`), false);
  const outcome = run(["node", `${modules}/${COMPILER}`, "--project", `${stage}/tsconfig.json`, "--pretty", "false"], {
    cwd: paths.custom,
  });
  if (!outcome.ok) vim.list_extend(errors, complaints(`${outcome.stdout}${outcome.stderr}`, paths.custom));
  for (const source of outcome.ok ? sources : []) {
    const place = string.sub(targetOf(source), paths.custom.length + 2);
    const made = `${stage}/out/custom/${place}`;
    const { mappings } = vim.json.decode(readText(`${made}.map`)) as { mappings: string };
    const [old = ""] = read(targetOf(source));
    if (old !== "" && old !== TEMPLATE && !vim.startswith(old, HEADER))
      keepAside(targetOf(source), "has comments of yours");
    write(targetOf(source), annotate(returnDefault(readText(made), place), mappings));
  }
  remove(stage);
  return { sources, errors };
}
