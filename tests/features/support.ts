import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { cache, provide } from "../../scripts/environment.ts";
import { Home, provided, root } from "../support/home.ts";

/** Lua that switches these modules on. */
export const on = (...names) => names.map((name) => `Ice.modules.${name}.enabled = true\n`).join("");

export const GLYPH = /[\u{e000}-\u{f8ff}\u{f0000}-\u{10ffff}]/u;

export const features = fs.readdirSync(join(root, "modules/features")).map((file) => file.replace(/\.ts$/, ""));

/** A test that needs the pinned plugins, and programs from Debian. */
export const withPrograms = (name, body) =>
  test.skipIf(!provided.upstream || !provided.debianTools)(`[upstream] [debian] ${name}`, body, 300_000);

/** Puts real programs from Debian on the home's PATH. */
export function addPrograms(home, ...names) {
  const packages = ["gdb", "python3-debugpy", "python3-pytest"];
  const bin = join(provide("debian", "test-features", ...packages), "usr/bin");
  // Debian's Python does not survive being moved, so the system's runs Debian's Python packages.
  if (names.includes("python3")) home.env.PYTHONPATH = join(bin, "../lib/python3/dist-packages");
  for (const name of names.filter((each) => each !== "python3")) {
    if (name === "debugpy-adapter") home.program(name, `exec python3 -m debugpy.adapter "$@"`);
    else if (name === "pytest") home.program(name, `exec python3 -m pytest "$@"`);
    else if (name === "rg") home.program(name, `exec '${provided.debianTools}/usr/bin/rg' "$@"`);
    else home.program(name, `exec '${bin}/${name}' "$@"`);
  }
}

/** Gives the home a parser, built from its grammar on npm. */
export function addParser(home, language, source = `tree-sitter-${language}/src`) {
  const folder = join(root, "node_modules", source);
  const built = join(cache, "test-feature-parsers", `${language}-${fs.statSync(join(folder, "parser.c")).size}.so`);
  if (!fs.existsSync(built)) {
    fs.mkdirSync(join(built, ".."), { recursive: true });
    const draft = `${built}.${process.pid}`;
    execFileSync("cc", ["-shared", "-fPIC", "-I.", "parser.c", "scanner.c", "-o", draft], { cwd: folder });
    fs.renameSync(draft, built);
  }
  home.custom(`parser/${language}.so`, fs.readFileSync(built));
}

/** Opens the first of `files` in a new home that has every plugin, unless `plugins` says otherwise. */
export async function start(custom, files = {}, { prepare, args, size, ...options } = {}) {
  const home = new Home({ plugins: true, custom, ...options });
  for (const [name, text] of Object.entries(files)) home.write(name, text);
  await prepare?.(home);
  const editor = await home.open(args ?? Object.keys(files).slice(0, 1), size);
  return { home, editor };
}

/** The look of the first cell of some text on the screen. */
export function styleOf(editor, text) {
  for (const row of editor.grid.cells()) {
    const column = row
      .map((cell) => cell.text || " ")
      .join("")
      .indexOf(text);
    if (column >= 0) return row[column];
  }
}
