import { defineLanguage, isInstalled, plan, tools } from "../../src/api";

/** The server runs shellcheck too, and each finding would show twice. */
function leaveLinting(_: unknown, config: vim.lsp.Config): void {
  if (!isInstalled("nvim-lint") || !plan().linters.sh?.some(({ name }) => name === "shellcheck")) return;
  const { lint } = plan().allModules;
  const choices = tools.choicesFor(
    "linters",
    "sh",
    `${(config.root_dir as string | undefined) ?? vim.fn.getcwd()}/a.sh`,
  );
  if (lint?.enabled && !choices.some(({ runs }) => runs)) return;
  const settings = config.settings as { bashIde?: { shellcheckPath?: string } };
  (settings.bashIde ??= {}).shellcheckPath ??= "";
}

export default defineLanguage({
  description: "Bash and POSIX shell",
  filetypes: ["sh", "bash"],
  parsers: ["bash"],
  lsp: {
    "bash-language-server": {
      server: "bashls",
      cmd: ["bash-language-server", "start"],
      formatter: "shfmt",
      reads: [".editorconfig", ".shellcheckrc", "shellcheckrc"],
      evidence:
        "out/shellcheck, out/shfmt, out/util/sh.js: it starts those two and man, as the editor's settings name them.",
    },
  },
  linters: ["shellcheck"],
  tools: {
    shfmt: { reads: [".editorconfig"], evidence: "cmd/shfmt/main.go: it takes style options, and starts no program." },
    shellcheck: {
      asked_by: [".shellcheckrc", "shellcheckrc"],
      reads: [".shellcheckrc", "shellcheckrc"],
      evidence: "shellcheck.hs finds these files, and no module of it imports System.Process.",
    },
  },
  exports: { essentials: { "bash-language-server": { settings: {}, before_init: leaveLinting } } },
  tasks: { run: ["bash"] },
});
