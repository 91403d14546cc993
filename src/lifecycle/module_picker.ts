import { columns } from "../base/columns";
import { notice } from "../base/notice";
import { attempt } from "../base/problems";
import { state } from "../base/state";
import { entries } from "../base/table";
import { saveChoice } from "../config/choices";
import { openPanel } from "../ui/panel";
import { reload, summary } from "./reload";

function rows(): [name: string, line: string][] {
  const all = entries(state.plan.allModules).map(([, planned]) => planned);
  const sorted = [...all.filter(({ kind }) => kind === "feature"), ...all.filter(({ kind }) => kind === "lang")];
  const lines = columns(
    sorted.map(({ name, kind, enabled, module }) => [enabled ? "[x]" : "[ ]", name, kind, module.description ?? ""]),
  );
  return sorted.map(({ name }, index) => [name, lines[index] as string]);
}

/** Each toggle is saved as a choice, and applied at once. */
export function pickModules(): void {
  let shown = rows();
  const panel = openPanel(
    "Modules",
    shown.map(([, line]) => line),
    "Enter: toggle  /: search  q: close",
  );
  vim.cmd("setlocal nowrap");
  panel.on("<CR>", "Toggle this module", () => {
    const cursor = vim.api.nvim_win_get_cursor(panel.window);
    const [name] = shown[cursor[0] - 1] as [string, string];
    const wanted = !state.plan.allModules[name]?.enabled;
    if (!attempt("saved choices", () => saveChoice(name, wanted))) return;
    const pending = reload();
    const now = state.plan.allModules[name];
    if (now?.enabled !== wanted)
      notice(
        `the choice is saved, but your files keep ${name} ${wanted ? "off" : "on"} (${now?.reason}); see :Floe why ${name}`,
        "warn",
      );
    else if (pending.length > 0) notice(summary(pending));
    shown = rows();
    if (!vim.api.nvim_win_is_valid(panel.window)) return;
    panel.fill(shown.map(([, line]) => line));
    pcall(vim.api.nvim_win_set_cursor, panel.window, cursor);
  });
}
