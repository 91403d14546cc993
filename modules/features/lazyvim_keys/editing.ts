// Moving, editing, windows, buffers and switches.
import { Bind, bind, isLoaded, use, windows } from "../../../src/api";
import { calls, command, group, snacks } from "./rows";

const expr = (lhs: string, text: string, name: string, mode: string[]): Bind =>
  bind(lhs, text, name, { mode, expr: true, silent: true });

function moves(): Bind[] {
  const flash = calls("flash.nvim", "flash");
  const mode = ["n", "x", "o"];
  const growing = 'treesitter({ actions = { ["<c-space>"] = "next", ["<BS>"] = "prev" } })';
  const rows = [
    command("s", 'lua Ice.modules.jump.run("character")', "Jump to a character", { needs: "role:jump", mode }),
    flash("s", "jump()", "Jump with flash", { mode }),
    flash("S", "treesitter()", "Select a treesitter node", { mode }),
    flash("r", "remote()", "Act on a remote place", { mode: "o" }),
    flash("R", "treesitter_search()", "Search for a treesitter node", { mode: ["x", "o"] }),
    flash("<C-s>", "toggle()", "Labels while searching", { mode: "c" }),
    bind("<C-Space>", "van", "Grow the selection", { remap: true }),
    bind("<C-Space>", "an", "Grow the selection", { mode: ["x", "o"], remap: true }),
    flash("<C-Space>", growing, "Grow the selection", { mode }),
  ];
  for (const [lhs, way] of vim.spairs({ j: "j", k: "k", "<Down>": "j", "<Up>": "k" }))
    rows.push(expr(lhs, `v:count ? '${way}' : 'g${way}'`, way === "j" ? "Down" : "Up", ["n", "x"]));
  for (const [lhs, other] of vim.spairs({ n: "N", N: "n" })) {
    const [keys, name] = [
      `(v:searchforward ? '${lhs}' : '${other}')`,
      lhs === "n" ? "Search result below" : "Search result above",
    ];
    rows.push(expr(lhs, `${keys} . 'zv'`, name, ["n"]), expr(lhs, keys, name, ["x", "o"]));
  }
  return rows;
}

function edits(): Bind[] {
  const rows = [
    bind("<", "<gv", "Indent less", { mode: "x" }),
    bind(">", ">gv", "Indent more", { mode: "x" }),
    bind("<C-s>", "<Esc><Cmd>write<CR>", "Write the file", { mode: ["n", "i", "v"], within: "file" }),
    bind("<Esc>", "<Cmd>nohlsearch<CR><Esc>", "Clear the search highlight", { mode: ["i", "s"] }),
    command("<leader>K", "normal! K", "Look the word up, by 'keywordprg'"),
    ...[",", ".", ";"].map((mark) => bind(mark, `${mark}<C-g>u`, "Type it, and start a new undo step", { mode: "i" })),
  ];
  for (const [lhs, [way, one, many]] of vim.spairs({
    "<A-j>": ["down", "'.+' . v:count1", `"'>+" . v:count1`],
    "<A-k>": ["up", "'.-' . (v:count1 + 1)", `"'<-" . (v:count1 + 1)`],
  })) {
    const move = `<Cmd>silent! execute 'move' ${one}<CR>==`;
    const selected = `:<C-u>silent! execute "'<,'>move" ${many}<CR>gv=gv`;
    rows.push(
      bind(lhs, move, `Move the line ${way}`, { within: "text" }),
      bind(lhs, `<Esc>${move}gi`, `Move the line ${way}`, { mode: "i" }),
      bind(lhs, selected, `Move the lines ${way}`, { mode: "v", silent: true }),
    );
  }
  return rows;
}

function windowKeys(): Bind[] {
  const sides = { h: "to the left", j: "below", k: "above", l: "to the right" };
  const rows = [
    bind("<leader>-", "<C-w>s", "Split below"),
    bind("<leader>|", "<C-w>v", "Split to the right"),
    command("<C-Up>", "resize +2", "Taller window"),
    command("<C-Down>", "resize -2", "Shorter window"),
    command("<C-Left>", "vertical resize -2", "Narrower window"),
    command("<C-Right>", "vertical resize +2", "Wider window"),
    group("<leader>w", "windows"),
    bind("<leader>wd", "<C-w>c", "Close the window"),
    snacks("<leader>wm", "zen.zoom()", "Zoom"),
    calls("which-key", "which-key")("<C-w><Space>", 'show({ keys = "<C-w>", loop = true })', "Several window commands"),
    group("<leader><Tab>", "tabs"),
  ];
  for (const [letter, side] of vim.spairs(sides)) rows.push(bind(`<C-${letter}>`, `<C-w>${letter}`, `Window ${side}`));
  for (const letter of vim.split("h j k l H J K L T s v w q o x = + - _ | > <lt>", " "))
    rows.push(bind(`<leader>w${letter}`, `<C-w>${letter}`, `As CTRL-W ${vim.keycode(letter)}`));
  const tabs = { "<Tab>": "new", "[": "previous", "]": "next", d: "close", f: "first", l: "last", o: "only" };
  for (const [lhs, text] of vim.spairs(tabs))
    rows.push(command(`<leader><Tab>${lhs}`, `tab${text}`, `Tab page: ${text}`));
  return rows;
}

function closeHidden(): void {
  for (const { bufnr, windows: shown } of vim.fn.getbufinfo({ buflisted: 1 }) as { bufnr: number; windows: [] }[])
    if (shown.length === 0 && !windows.closeBuffer(bufnr)) return;
}

/** In the order of the tabs, once there are any. */
const cycle = (own: string, plain: string) => (): void =>
  vim.cmd(
    isLoaded("bufferline") && vim.v.count === 0 ? `BufferLineCycle${own}` : `${math.max(vim.v.count, 1)}${plain}`,
  );

function bufferKeys(): Bind[] {
  const tab = (lhs: string, text: string, name: string): Bind =>
    command(lhs, `BufferLine${text}`, name, { needs: "bufferline", within: "main" });
  return [
    ...["H", "[b"].map((lhs) => bind(lhs, cycle("Prev", "bprevious"), "Prev buffer", { within: "main" })),
    ...["L", "]b"].map((lhs) => bind(lhs, cycle("Next", "bnext"), "Next buffer", { within: "main" })),
    ...["bb", "`"].map((lhs) => command(`<leader>${lhs}`, "silent! edit #", "The other buffer", { within: "main" })),
    bind("<leader>bD", () => windows.closeBuffer() && vim.cmd("silent! close"), "Close the buffer and its window"),
    bind("<leader>bd", () => windows.closeBuffer(), "Delete the buffer"),
    bind("<leader>bi", closeHidden, "Close the invisible buffers"),
    tab("<leader>bp", "TogglePin", "Pin or unpin"),
    tab("<leader>bP", "GroupClose ungrouped", "Close all but the pinned"),
    tab("<leader>br", "CloseRight", "Close those to the right"),
    tab("<leader>bl", "CloseLeft", "Close those to the left"),
    tab("<leader>bj", "Pick", "Pick a buffer"),
    tab("[B", "MovePrev", "Move the buffer left"),
    tab("]B", "MoveNext", "Move the buffer right"),
  ];
}

function switches(): Bind[] {
  const toggle = (lhs: string, text: string, name: string, state: () => boolean, needs?: string): Bind =>
    command(`<leader>u${lhs}`, text, `Toggle ${name}`, { state, needs });
  const formats = (): boolean => (vim.b.autoformat ?? vim.g.autoformat ?? Ice.format_on_save) === true;
  const parsed = (): boolean => vim.b.ts_highlight === true;
  const parse = (): unknown => (parsed() ? vim.treesitter.stop() : pcall(vim.treesitter.start));
  const closesPairs = (): boolean => vim.tbl_get(use<object>("nvim-autopairs"), "state", "disabled") !== true;
  const ofSnacks = (lhs: string, part: string, name: string): Bind =>
    snacks(`<leader>u${lhs}`, `toggle.${part}():toggle()`, `Toggle ${name}`);
  return [
    toggle("s", "setlocal spell!", "spelling", () => vim.wo.spell),
    toggle("L", "setlocal relativenumber!", "relative numbers", () => vim.wo.relativenumber),
    toggle("c", "let &l:conceallevel = &conceallevel ? 0 : 2", "conceal", () => vim.wo.conceallevel > 0),
    toggle("A", "let &showtabline = &showtabline ? 0 : 2", "the tabline", () => vim.o.showtabline > 0),
    toggle(
      "b",
      "execute 'set background=' . (&bg == 'dark' ? 'light' : 'dark')",
      "dark",
      () => vim.o.background === "dark",
    ),
    bind("<leader>uF", () => (vim.b.autoformat = !formats()), "Toggle format on save here", { state: formats }),
    bind("<leader>uT", parse, "Toggle highlighting by treesitter", { state: parsed }),
    ofSnacks("g", "indent", "indent guides"),
    command("<leader>ug", "IBLToggle", "Toggle indent guides", { needs: "indent-blankline" }),
    command("<leader>uG", "Gitsigns toggle_signs", "Toggle git's signs", { needs: "gitsigns" }),
    command("<leader>um", "RenderMarkdown toggle", "Toggle Markdown rendering", { needs: "render-markdown" }),
    calls("nvim-autopairs", "nvim-autopairs")("<leader>up", "toggle()", "Toggle closing pairs", { state: closesPairs }),
    ofSnacks("D", "dim", "dimming"),
    ofSnacks("a", "animate", "animations"),
    ofSnacks("S", "scroll", "smooth scrolling"),
    ofSnacks("z", "zen", "zen mode"),
    snacks("<leader>uZ", "zen.zoom()", "Zoom"),
    command("<leader>uC", "Floe theme", "Colorschemes"),
    command("<leader>ui", "Inspect", "Inspect the highlights here"),
    command("<leader>uI", "InspectTree", "The syntax tree"),
    command("<leader>ur", "nohlsearch<Bar>diffupdate<Bar>mode", "Redraw"),
  ];
}

export const binds = (): Bind[] => [...moves(), ...edits(), ...windowKeys(), ...bufferKeys(), ...switches()];
