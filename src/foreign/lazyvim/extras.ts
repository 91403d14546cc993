// What each of LazyVim's extras is in Floe.
import type { Dict } from "../../base/table";
import { capture } from "../../base/text";
import { features, langs } from "../../model/generated/catalogue";

/** Words: a module, `role=provider`, or `+` and a plugin that has a base. A language's extra is else the module of its name. */
const EXTRAS: Dict<string> = {
  "ai.avante": "ai_chat",
  "ai.claudecode": "agent",
  "ai.copilot": "copilot",
  "ai.copilot-chat": "ai_chat",
  "ai.copilot-native": "copilot",
  "ai.sidekick": "agent",
  "coding.blink": "completion=blink",
  "coding.luasnip": "+LuaSnip",
  "coding.mini-comment": "",
  "coding.mini-snippets": "+mini.snippets",
  "coding.mini-surround": "surround=mini.surround +mini.surround",
  "coding.neogen": "+neogen",
  "coding.nvim-cmp": "completion=nvim-cmp +nvim-cmp",
  "coding.yanky": "+yanky.nvim",
  "dap.core": "debug",
  "editor.aerial": "outline",
  "editor.fzf": "picker=fzf-lua",
  "editor.harpoon2": "+harpoon",
  "editor.inc-rename": "+inc-rename.nvim",
  "editor.leap": "",
  "editor.mini-diff": "",
  "editor.mini-files": "+mini.files",
  "editor.mini-move": "+mini.move",
  "editor.neo-tree": "tree=neo-tree",
  "editor.outline": "outline",
  "editor.snacks_explorer": "tree=snacks +snacks.nvim",
  "editor.snacks_picker": "picker=snacks",
  "editor.telescope": "picker=telescope",
  "formatting.biome": "typescript",
  "formatting.black": "python",
  "formatting.prettier": "",
  "lang.clangd": "cpp",
  "lang.dotnet": "csharp",
  "lang.markdown": "markdown markdown_render",
  "lang.omnisharp": "csharp",
  "lang.tex": "latex",
  "linting.eslint": "typescript",
  "lsp.none-ls": "lint",
  "test.core": "test",
  "ui.alpha": "start_screen=alpha",
  "ui.dashboard-nvim": "+dashboard-nvim",
  "ui.indent-blankline": "indent_guides=indent-blankline",
  "ui.mini-indentscope": "",
  "ui.mini-starter": "",
  "ui.smear-cursor": "+smear-cursor.nvim",
  "ui.treesitter-context": "+nvim-treesitter-context",
  "util.dot": "bash",
  "util.mini-hipatterns": "colour_previews",
  "util.startuptime": "+vim-startuptime",
  vscode: "",
};

export interface Meaning {
  modules: string[];
  roles: Dict<string>;
  plugins: string[];
}

export const PREFIX = "lazyvim.plugins.extras.";

/** The extra that an import or an entry of lazyvim.json names, such as `lang.go`. */
export const extraOf = (name: string): string | undefined => capture(name, "^lazyvim%.plugins%.extras%.(.+)$");

/** Nothing, if Floe has no counterpart. */
export function meaningOf(extra: string): Meaning | undefined {
  const meaning: Meaning = { modules: [], roles: {}, plugins: [] };
  for (const word of vim.split(EXTRAS[extra] ?? capture(extra, "^lang%.([^.]+)") ?? "?", " ", { trimempty: true })) {
    const [role, provider] = string.match(word, "^(.+)=(.+)$");
    if (role !== undefined) meaning.roles[role] = provider;
    else if (vim.startswith(word, "+")) meaning.plugins.push(string.sub(word, 2));
    else if (features.includes(word) || langs.includes(word)) meaning.modules.push(word);
    else return undefined;
  }
  return meaning;
}

export const noModuleFor = (extra: string): string =>
  `Floe has no module for LazyVim's extra ${extra}; give its plugins specs of their own`;
