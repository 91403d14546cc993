// LazyVim's own spec, and its extras. Floe stands in for both.
import { listen } from "../base/events";
import { report } from "../base/problems";
import { Dict, entries, isTable, Path } from "../base/table";
import { capture } from "../base/text";
import { ran } from "../config/sources";
import { features, langs } from "../model/generated/catalogue";
import type { PluginOpts, PluginSpec } from "../model/spec";

/** The extras that a module of another name stands for. A language's extra is otherwise the module of its name. */
const MODULES: Dict<string> = {
  "ai.claudecode": "agent",
  "ai.copilot": "copilot",
  "ai.copilot-chat": "ai_chat",
  "ai.copilot-native": "copilot",
  "ai.avante": "ai_chat",
  "ai.sidekick": "agent",
  "coding.blink": "completion",
  "coding.luasnip": "snippets",
  "coding.mini-comment": "comments",
  "coding.mini-snippets": "snippets",
  "coding.mini-surround": "surround",
  "coding.nvim-cmp": "completion",
  "dap.core": "debug",
  "editor.aerial": "outline",
  "editor.fzf": "picker",
  "editor.leap": "jump",
  "editor.mini-diff": "git_signs",
  "editor.mini-files": "tree",
  "editor.neo-tree": "tree",
  "editor.outline": "outline",
  "editor.snacks_explorer": "tree",
  "editor.snacks_picker": "picker",
  "editor.telescope": "picker",
  "formatting.black": "python",
  "formatting.prettier": "format",
  "lang.clangd": "cpp",
  "lang.dotnet": "csharp",
  "lang.tex": "latex",
  "linting.eslint": "typescript",
  "lsp.none-ls": "lint",
  "test.core": "test",
  "ui.alpha": "dashboard",
  "ui.dashboard-nvim": "dashboard",
  "ui.indent-blankline": "indent_guides",
  "ui.mini-starter": "dashboard",
  "util.mini-hipatterns": "colour_previews",
};

/** The extra that an import or an entry of lazyvim.json names, such as `lang.go`. */
export const extraOf = (name: string): string | undefined => capture(name, "^lazyvim%.plugins%.extras%.(.+)$");

/** The shipped module that does an extra's job, if there is one. */
export function moduleFor(extra: string): string | undefined {
  const name = MODULES[extra] ?? capture(extra, "^lang%.([^.]+)") ?? "";
  return features.includes(name) || langs.includes(name) ? name : undefined;
}

export const noModuleFor = (extra: string): string =>
  `Floe has no module for LazyVim's extra ${extra}; give its plugins specs of their own`;

function takeTheme(theme: unknown): void {
  if (typeof theme === "function") listen(undefined, "VimEnter", theme as () => void, { once: true, nested: true });
  if (typeof theme !== "string") return;
  Ice.colorschemes[theme] ??= { name: theme };
  Ice.colorscheme ??= theme;
}

export function take(spec: PluginSpec, path: Path): void {
  const extra = typeof spec.import === "string" ? extraOf(spec.import) : undefined;
  if (ran.imported.has(spec)) return;
  const module = extra === undefined ? undefined : Ice.modules[moduleFor(extra) ?? ""];
  if (isTable(module) && spec.enabled !== false) module.enabled ??= true;
  else if (extra !== undefined && !isTable(module)) report({ message: noModuleFor(extra), path, note: true });
  for (const [field, value] of entries(isTable(spec.opts) ? (spec.opts as Dict<unknown>) : {})) {
    if (field === "colorscheme") takeTheme(value);
    else
      report({
        message: `LazyVim's option ${field} means nothing to Floe`,
        path: [...path, "opts", field],
        note: true,
      });
  }
  if (typeof spec.opts === "function")
    takeTheme(vim.tbl_get((spec.opts as PluginOpts)({ name: "LazyVim", dir: "" }, {}) ?? {}, "colorscheme"));
  // What is left is an import that has brought nothing.
  spec[1] = spec.url = undefined;
  spec.import = "lazyvim";
  ran.imported.set(spec, []);
}
