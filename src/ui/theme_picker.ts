// Shows each theme as the cursor reaches it. It needs no plugin.
import { currentTheme, rememberTheme, setTheme, usableThemes } from "../apply/theme";
import { listen } from "../base/events";
import { notice } from "../base/notice";
import { attempt } from "../base/problems";
import { openPanel } from "./panel";

export function chooseTheme(key: string): void {
  setTheme(key);
  rememberTheme(key);
  if (Ice.colorscheme !== undefined && Ice.colorscheme !== key) {
    notice(`Ice.colorscheme is "${Ice.colorscheme}", which wins at the next start`);
  }
}

export function pickTheme(): void {
  const keys = usableThemes();
  if (keys.length === 0) error("no theme is installed", 0);
  const before = { key: currentTheme(), name: tostring(vim.g.colors_name ?? "default"), background: vim.o.background };
  const panel = openPanel("Theme", keys, "Enter: keep  q: cancel");
  const selected = (): string => keys[vim.api.nvim_win_get_cursor(panel.window)[0] - 1] as string;
  let kept = false;

  function preview(): void {
    if (selected() !== currentTheme()) attempt(`theme ${selected()}`, () => setTheme(selected()));
  }
  function restore(): void {
    if (before.key !== undefined) return setTheme(before.key);
    vim.o.background = before.background;
    vim.cmd({ cmd: "colorscheme", args: [before.name] });
  }

  vim.api.nvim_win_set_cursor(panel.window, [math.max(1, keys.indexOf(before.key ?? "") + 1), 0]);
  listen(undefined, "CursorMoved", preview, { buffer: panel.buffer, nested: true });
  listen(undefined, "BufWipeout", () => kept || vim.schedule(restore), { buffer: panel.buffer });
  panel.on("<CR>", "Keep this theme", () => {
    const key = selected();
    kept = true;
    panel.close();
    attempt(`theme ${key}`, () => chooseTheme(key));
  });
}
