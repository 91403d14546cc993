// Opens, edits, formats and saves in an untrusted project with every module on, and reads what was started.
import { basename } from "node:path";
import { expect, test } from "vitest";
import { ATTACHED } from "../support/languages.ts";
import { thinned } from "../support/seeds.ts";
import { markers } from "../trust/support.ts";
import { cases } from "./cases.ts";
import { addTools, PATIENT, serverHome } from "./support.ts";
import { idle, openTraced } from "./traced.ts";

const EVERYTHING = `for _, module in pairs(Ice.modules) do module.enabled = true end
Ice.format_on_save = true
${PATIENT}`;

/** Servers, formatters and linters, and the parts of them that are programs. `ls` and `tr` are the tests' wrappers'. */
const READERS = `nvim git astro-ls basedpyright-langserver bash-language-server biome black buf clang-format clangd
  cucumber-language-server debian-lsp deno diff docker-compose-langserver docker-langserver elm-language-server emmet-ls
  fish_indent gh-actions-language-server gofmt gopls herb-language-server intelephense ls mdx-language-server oxlint
  postgres-language-server prettier prisma-language-server pyright-langserver rescript-editor-analysis.exe
  rescript-language-server ruby-lsp ruff rust-analyzer rustfmt scan.js shellcheck shfmt svelteserver
  tailwindcss-language-server texlab tombi tr tsserver.js typescript-language-server vim-language-server
  vscode-css-language-server vscode-html-language-server vscode-json-language-server vtsls vue-language-server
  yaml-language-server`.split(/\s+/);

/** Programs that could build or run something may only be asked these. */
const QUESTIONS = [
  /^go (env |version$|list -[ef] |mod tidy -modfile=|\*\* telemetry)/,
  /^(compile|asm|link) -V=full$/,
  /^cargo (--version$|metadata |locate-project |-Z unstable-options config get|rustc -Z unstable-options .*--print )/,
  /^rustc (-vV$|.*--print[ =])/,
  /^python3 (-I )?-c import os, os.path, sys; |^python3 -B -m black /,
  /^fish --no-execute /,
  /^(sh -c )?ldd --version/,
  /^(apt-cache search|dpkg-architecture -L|dpkg --print-foreign-architectures)/,
];

/** Of Node and Ruby, it is the script that counts. */
const withoutInterpreter = ([path, ...args]) =>
  ["node", "ruby"].includes(basename(path))
    ? args.slice(args.findIndex((word) => !word.startsWith("--")))
    : [path, ...args];

function bait(home, marks) {
  for (const name of ["git", "node", "python", "python3", "sh", "bin/python3", "configure", ".envrc"])
    home.write(name, marks.sh(name), 0o755);
  for (const name of [".lazy.lua", ".nvim.lua", "init.lua", "lua/init.lua"]) home.write(name, marks.lua(name));
  for (const name of ["setup.py", "conftest.py", "sitecustomize.py", "json.py"])
    home.write(name, `open("${marks.path(name)}", "w")\n`);
  home.write("Makefile", `$(shell touch '${marks.path("make")}')\n`);
  if (!home.exists("Cargo.toml")) return;
  home.write("build.rs", `fn main() { std::fs::write("${marks.path("build.rs")}", "").unwrap(); }\n`);
  home.write("src/other.rs", "#[test]\nfn works() {}\n");
  home.write("src/main.rs", `mod other;\n${home.read("src/main.rs")}`);
}

const MOST_USED = ["clangd", "gopls", "pyright", "rust", "typescript-language-server"];

test.each(thinned(cases, ({ key }) => MOST_USED.includes(key)))(
  "$key starts only what is known, and nothing of the project's",
  async (proof) => {
    const home = serverHome(proof.files, `${EVERYTHING}\n${proof.custom ?? ""}`);
    const [marks, [file]] = [markers(home), Object.keys(proof.files)];
    addTools(home, "lldb-dap", "ruff");
    bait(home, marks);
    home.commit(".");
    proof.prepare?.(home);
    const { editor, started } = await openTraced(home, [file]);
    if (!proof.trusted) await editor.poll(ATTACHED).toEqual(expect.arrayContaining(proof.clients));
    await idle(editor);
    await editor.keys("Goa.<Esc>");
    await editor.poll("vim.bo.modified").toBe(true);
    await editor.keys("dd lf");
    await editor.settle();
    await editor.command("silent write");
    await idle(editor);

    const programs = started().map(withoutInterpreter);
    expect(programs.map(([path]) => basename(path))).toEqual(expect.arrayContaining(["nvim", "git"]));
    expect(programs.filter(([path]) => !path.startsWith("/") || path.startsWith(home.project))).toEqual([]);
    const lines = programs.map(([path, ...args]) => [basename(path), ...args].join(" "));
    expect(
      lines.filter((line) => !READERS.includes(line.split(" ")[0]) && !QUESTIONS.some((known) => known.test(line))),
    ).toEqual([]);
    expect(marks.fired()).toEqual([]);
  },
);
