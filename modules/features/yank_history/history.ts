import { always, listen, notice, patch, project, setupPlugin, use } from "../../../src/api";

type Entry = { regcontents: string };

interface History {
  push: (this: void, entry: Entry) => void;
  first(this: void): Entry | undefined;
  all(this: void): Entry[];
  delete(this: void, index: number): void;
}

const history = (): History => use("yanky.history");

/** It takes any global `Snacks` for that plugin, and would fail on what stands in for it in a config of LazyVim's. */
export function setup(opts: object): void {
  const globals = _G as unknown as { Snacks?: object };
  const given = rawget(globals, "Snacks");
  if (_G.package.loaded.snacks === undefined) globals.Snacks = undefined;
  always(() => (globals.Snacks ??= given), setupPlugin, "yanky", opts);
}

/** Keeps the text of private and big files out of the history, which outlives the editor. */
export function guard(): void {
  patch("yanky: push", history, "push", (push) => (entry) => {
    if (entry.regcontents !== "" && project.bufferWithheld(vim.api.nvim_get_current_buf()) === undefined) push(entry);
  });
  // It begins with what the unnamed register holds. Floe marks 'shada' once private text has been in one.
  function dropSecret(): void {
    const held = history().first()?.regcontents;
    if (held === "" || (held === vim.fn.getreg('"') && vim.startswith(vim.o.shada, "<0,"))) history().delete(1);
  }
  if (vim.v.vim_did_enter === 1) dropSecret();
  else listen(undefined, "VimEnter", dropSecret, { once: true });
}

/** Another register than the usual one, and a macro's put, are left to Vim. */
export function put(lhs: string, name: string): string {
  const register = vim.v.register;
  return ['"', "+", "*"].includes(register) && vim.fn.reg_executing() === "" ? `<Plug>(Yanky${name})` : lhs;
}

export function pick(): void {
  const [entries, selecting] = [history().all(), vim.fn.mode() !== "n"];
  if (entries.length === 0) return notice("nothing has been yanked yet");
  if (selecting) vim.cmd(`normal! ${vim.keycode("<Esc>")}`);
  const { actions } = use<{ actions: { put(this: void, key: string, selecting: boolean): (entry?: Entry) => void } }>(
    "yanky.picker",
  );
  const format = ({ regcontents }: Entry): string =>
    vim.trim(string.gsub(vim.fn.strcharpart(regcontents, 0, 200), "%s+", " ")[0]);
  vim.ui.select(entries, { prompt: "Put an earlier yank", format_item: format }, actions.put("p", selecting));
}
