import { columns } from "../base/columns";
import { listen } from "../base/events";
import { notice } from "../base/notice";
import { state } from "../base/state";
import { entries } from "../base/table";
import type { PlannedModule } from "../model/plan";
import { openPanel } from "../ui/panel";
import { switchModules } from "./switch_module";

/** Those that match, best first: by the whole name, its start, a part of it, a filetype, and then the description. */
function matching(query: string): PlannedModule[] {
  const all = entries(state.plan.allModules).map(([, planned]) => planned);
  const sorted = [...all.filter(({ kind }) => kind === "feature"), ...all.filter(({ kind }) => kind === "lang")];
  const wanted = string.lower(vim.trim(query));
  const has = (text: string): boolean => string.find(string.lower(text), wanted, 1, true)[0] !== undefined;
  const tests: ((planned: PlannedModule) => boolean)[] = [
    ({ name }) => name === wanted,
    ({ name }) => vim.startswith(name, wanted),
    ({ name }) => has(name),
    ({ module }) => vim.tbl_contains(module.filetypes ?? [], wanted),
    ({ kind, module }) => kind === wanted || has(module.description ?? ""),
  ];
  return vim.list.unique(tests.flatMap((test) => sorted.filter((planned) => test(planned))));
}

function lines(modules: PlannedModule[]): string[] {
  if (modules.length === 0) return ["No module matches"];
  return columns(
    modules.map(({ name, kind, enabled, module }) => [enabled ? "[x]" : "[ ]", name, kind, module.description ?? ""]),
  );
}

/** Each toggle is saved as a choice, and applied at once. */
export function pickModules(): void {
  let query = "";
  let shown = matching(query);
  const panel = openPanel("Modules", lines(shown), "Enter: toggle  /: search  q: close");
  vim.cmd("setlocal nowrap");

  function show(text: string, cursor: [number, number] = [1, 0]): void {
    [query, shown] = [text, matching(text)];
    if (!vim.api.nvim_win_is_valid(panel.window)) return;
    panel.fill(lines(shown));
    pcall(vim.api.nvim_win_set_cursor, panel.window, cursor);
  }

  panel.on("/", "Search", () => {
    const typing = listen(undefined, "CmdlineChanged", () => {
      show(vim.fn.getcmdline());
      vim.cmd("redraw");
    });
    const [answered, text] = pcall(() => vim.fn.input("/"));
    vim.api.nvim_del_autocmd(typing);
    show(answered ? text : "");
  });
  panel.on("<CR>", "Toggle this module", () => {
    const cursor = vim.api.nvim_win_get_cursor(panel.window);
    const planned = shown[cursor[0] - 1];
    if (!planned) return;
    const [ok, message] = pcall(switchModules, [planned.name], !planned.enabled);
    if (message !== undefined) notice(message, ok ? "info" : "warn");
    show(query, cursor);
  });
}
