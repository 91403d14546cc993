import {
  bind,
  defineModule,
  Dict,
  isBig,
  notice,
  patch,
  Place,
  places,
  plugin,
  ripgrepStandIn,
  setupPlugin,
  use,
} from "../../src/api";

function plainKeywords(): object {
  const keywords: Dict<object> = {};
  for (const name of ["FIX", "TODO", "HACK", "WARN", "PERF", "NOTE", "TEST"])
    keywords[name] = { icon: string.sub(name, 1, 1) };
  return { keywords };
}

function search(): object {
  const command = ripgrepStandIn();
  const pattern = "(^|[^[:alnum:]_])(KEYWORDS):";
  return command ? { search: { command: command[0], args: command.slice(1), pattern } } : {};
}

function skipBigFiles(): void {
  const highlight = () => use<{ is_valid_buf(this: void, buffer: number): boolean }>("todo-comments.highlight");
  patch(
    "todo-comments: is_valid_buf",
    highlight,
    "is_valid_buf",
    (isValid) => (buffer) => isValid(buffer) && !isBig(buffer),
  );
}

function list(): void {
  const show = (found: Place[]): void =>
    found.length > 0 ? places.show("Find Todo", found) : notice("no TODO comments");
  use<{ search(this: void, done: typeof show, options: object): void }>("todo-comments.search").search(show, {
    disable_not_found_warnings: true,
  });
}

export default defineModule({
  description: "Highlights and finds TODO and FIX comments",
  plugins: {
    "todo-comments": plugin("folke/todo-comments.nvim", {
      reads: [".gitignore", ".ignore", ".rgignore"],
      evidence: "search.lua: its one program is rg, with no shell, which takes only patterns from these.",
      // Its searches need it.
      specs: [
        plugin("nvim-lua/plenary.nvim", {
          reads: [],
          evidence: "A library. filetype.lua loads its tables from 'runtimepath' only.",
          lazy: true,
        }),
      ],
      event: "VeryLazy",
      cmd: ["TodoTelescope", "TodoQuickFix", "TodoLocList", "TodoTrouble"],
      opts: { signs: false },
    }),
  },
  configs: {
    "todo-comments"(_, opts) {
      setupPlugin("todo-comments", vim.tbl_deep_extend("force", Ice.icons ? {} : plainKeywords(), search(), opts));
    },
  },
  actions: { big_files: { plugins: "todo-comments", action: skipBigFiles } },
  binds: bind("<leader>ft", list, "TODO comments", { needs: ["todo-comments", "role:picker"] }),
});
