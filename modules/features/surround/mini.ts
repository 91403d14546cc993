import { isLoaded, load, notice, plan, setupPlugin, SurroundTask, use } from "../../../src/api";

interface Mini {
  config: object;
  setup(this: void, config: object): void;
}

const NO_KEYS = {
  add: "",
  delete: "",
  replace: "",
  find: "",
  find_left: "",
  highlight: "",
  suffix_last: "",
  suffix_next: "",
};

const pair = (left: string, right: string) => ({ input: [`%b${left}${right}`, "^.().*().$"], output: { left, right } });

/** As nvim-surround behaves. Its own keys would take `s`. */
const HABITS = {
  mappings: NO_KEYS,
  n_lines: 500,
  search_method: "cover_or_next",
  respect_selection_type: true,
  custom_surroundings: { b: pair("(", ")"), B: pair("{", "}"), r: pair("[", "]"), a: pair("<", ">") },
};

export function setup(opts: object): void {
  if (plan().allPlugins["surround-mini"]?.theirs) return setupPlugin("mini.surround", opts);
  // The user's mini.nvim may have set it up already.
  if ((_G as { MiniSurround?: Mini }).MiniSurround) return;
  setupPlugin("mini.surround", vim.tbl_deep_extend("force", HABITS, opts));
}

const [ADD, DELETE, CHANGE] = [
  "<Plug>(floe-surround-add)",
  "<Plug>(floe-surround-delete)",
  "<Plug>(floe-surround-change)",
];
const KEYS = { motion: ADD, line: `${ADD}<Cmd>normal! ^vg_<CR>`, selection: ADD, delete: DELETE, change: CHANGE };

export function keysFor(task: SurroundTask): string {
  if (vim.fn.maparg(ADD, "n") !== "") return KEYS[task];
  if (!isLoaded("surround-mini") && !load("mini.nvim", "the surround keys")) {
    vim.schedule(() => notice("mini.surround is not installed", "warn"));
    return "";
  }
  // Only `setup` makes its operators. A second one adds these keys, and leaves the user's own.
  const mini = use<Mini>("mini.surround");
  const { config } = mini;
  mini.setup({ ...config, mappings: { ...NO_KEYS, add: ADD, delete: DELETE, replace: CHANGE } });
  mini.config = config;
  return KEYS[task];
}
