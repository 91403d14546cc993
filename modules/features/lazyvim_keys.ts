import { Bind, bind, defineModule, windows } from "../../src/api";

const command = (lhs: string, text: string, name: string, more?: Partial<Bind>): Bind =>
  bind(lhs, `<Cmd>${text}<CR>`, name, more);

const pick = (lhs: string, picker: string, name: string): Bind =>
  command(lhs, `Telescope ${picker}`, name, { needs: "telescope" });

function windowKeys(): Bind[] {
  const rows = [
    bind("<leader>-", "<C-w>s", "Split below"),
    bind("<leader>|", "<C-w>v", "Split to the right"),
    bind("<leader>w", [bind("d", "<C-w>c", "Close the window")], "+window"),
    command("<C-Up>", "resize +2", "Taller window"),
    command("<C-Down>", "resize -2", "Shorter window"),
    command("<C-Left>", "vertical resize -2", "Narrower window"),
    command("<C-Right>", "vertical resize +2", "Wider window"),
  ];
  for (const [letter, side] of vim.spairs({ h: "to the left", j: "below", k: "above", l: "to the right" }))
    rows.push(bind(`<C-${letter}>`, `<C-w>${letter}`, `Window ${side}`));
  const tabs = {
    "<Tab>": "tabnew",
    "[": "tabprevious",
    "]": "tabnext",
    d: "tabclose",
    f: "tabfirst",
    l: "tablast",
    o: "tabonly",
  };
  const forTabs: Bind[] = [];
  for (const [lhs, text] of vim.spairs(tabs)) forTabs.push(command(lhs, text, `:${text}`));
  return [...rows, bind("<leader><Tab>", forTabs, "+tabs")];
}

function diagnostics(): Bind[] {
  const rows: Bind[] = [];
  for (const [letter, severity] of vim.spairs({ e: "ERROR", w: "WARN" })) {
    for (const [bracket, count] of vim.spairs({ "[": -1, "]": 1 })) {
      const jump = `lua vim.diagnostic.jump({ count = ${count}, severity = "${severity}" })`;
      rows.push(
        command(bracket + letter, jump, `${count > 0 ? "Next" : "Previous"} ${letter === "e" ? "error" : "warning"}`),
      );
    }
  }
  return rows;
}

const editing = (): Bind[] => [
  bind("<A-j>", "<Cmd>silent! move +1<CR>==", "Move the line down", { within: "text" }),
  bind("<A-k>", "<Cmd>silent! move -2<CR>==", "Move the line up", { within: "text" }),
  bind("<A-j>", ":<C-u>silent! '<,'>move '>+1<CR>gv=gv", "Move the lines down", { mode: "x", silent: true }),
  bind("<A-k>", ":<C-u>silent! '<,'>move '<-2<CR>gv=gv", "Move the lines up", { mode: "x", silent: true }),
  bind("<", "<gv", "Indent less", { mode: "x" }),
  bind(">", ">gv", "Indent more", { mode: "x" }),
  bind("<C-s>", "<Esc><Cmd>write<CR>", "Write the file", { mode: ["n", "i", "v"], within: "file" }),
  command("H", "bprevious", "Previous buffer", { within: "main" }),
  command("L", "bnext", "Next buffer", { within: "main" }),
  command("<leader>bb", "silent! buffer #", "The other buffer", { within: "main" }),
  command("<leader>`", "silent! buffer #", "The other buffer", { within: "main" }),
  bind("<leader>bD", () => windows.closeBuffer() && vim.cmd("silent! close"), "Close the buffer and its window"),
  bind("<leader>q", [command("q", "confirm qall", "Quit all")], "+quit"),
  command("<leader>uL", "setlocal relativenumber!", "Toggle relative numbers", { state: () => vim.wo.relativenumber }),
  command("<leader>ui", "Inspect", "Highlights at the cursor"),
  command("<leader>l", "Floe plugins", "Plugins"),
  command("<leader>cl", "checkhealth vim.lsp", "Servers"),
  command("<leader>cm", "Mason", "Tools", { needs: "mason" }),
];

const searches = (): Bind[] => [
  bind("<leader>c", [], "+code"),
  bind("<leader>s", [], "+search"),
  pick("<leader>sa", "autocommands", "Autocommands"),
  pick("<leader>sb", "current_buffer_fuzzy_find", "Lines of this buffer"),
  pick("<leader>sC", "commands", "Commands"),
  pick("<leader>sH", "highlights", "Highlight groups"),
  pick("<leader>sj", "jumplist", "Jumps"),
  pick("<leader>so", "vim_options", "Options"),
  pick('<leader>s"', "registers", "Registers"),
];

export default defineModule({
  description: "LazyVim's keys, for what Floe can do. They displace Floe's own where the two meet",
  optional: true,
  overrides: true,
  binds: () => [...windowKeys(), ...diagnostics(), ...editing(), ...searches()],
  aliases: {
    "<leader><Space>": "<leader>ff",
    "<leader>,": "<leader>fb",
    "<leader>/": "<leader>fg",
    "<leader>:": "<leader>f:",
    "<leader>E": "<leader>e",
    "<leader>fe": "<leader>e",
    "<leader>fg": "<leader>ff",
    "<leader>fn": "<leader>bn",
    "<leader>ft": "<leader>ot",
    "<C-/>": "<A-t>",
    "<C-_>": "<A-t>",
    "<leader>ca": "<leader>la",
    "<leader>cd": "<leader>le",
    "<leader>cf": "<leader>lf",
    "<leader>co": "<leader>lo",
    "<leader>cr": "<leader>lr",
    "<leader>cR": "<leader>br",
    "<leader>cs": "<leader>oo",
    gI: "<leader>li",
    gr: "<leader>lR",
    gy: "<leader>lt",
    s: "gl",
    "<leader>gf": "<leader>gh",
    "<leader>gl": "<leader>gL",
    "<leader>gs": "<leader>gf",
    "<leader>ghd": "<leader>gd",
    "<leader>ghp": "<leader>gp",
    "<leader>ghr": "<leader>gr",
    "<leader>ghs": "<leader>gs",
    "<leader>ql": "<leader>sr",
    "<leader>qs": "<leader>sr",
    "<leader>qS": "<leader>sp",
    "<leader>sc": "<leader>f:",
    "<leader>sd": "<leader>fd",
    "<leader>sg": "<leader>fg",
    "<leader>sh": "<leader>fh",
    "<leader>sk": "<leader>fk",
    "<leader>sm": "<leader>fm",
    "<leader>sq": "<leader>fq",
    "<leader>sr": "<leader>r",
    "<leader>sR": "<leader>f.",
    "<leader>ss": "<leader>fs",
    "<leader>sS": "<leader>fS",
    "<leader>st": "<leader>ft",
    "<leader>sw": "<leader>fw",
    "<leader>uC": "<leader>ut",
    "<leader>ul": "<leader>un",
    "<leader>xQ": "<leader>xq",
    "<leader>xX": "<leader>xb",
  },
});
