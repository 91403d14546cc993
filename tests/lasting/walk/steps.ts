// The steps of a seed. A string is keys, the mouse's too. A list is something else that happens, such as ["resize", 80, 24].
import fc from "fast-check";
import { commands, words } from "../../features/vim_keys.ts";
import { CHANGES, FILES } from "./world.ts";

export const SIZE = [100, 30];

/** The keys that lead from Normal mode to each other one, and those that follow the key. */
const MODES = { n: [""], x: ["vj"], o: ["y"], s: ["gh"], i: ["A"], c: [":e ", "<C-c>"], t: ["<A-t>"] };
const weighted = (...rows) => fc.oneof(...rows.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const file = fc.constantFrom(...Object.keys(FILES));

/** Mostly a step leaves what the last one opened. Otherwise it falls into that picker, question or terminal. */
const leaving = (keys) =>
  fc
    .tuple(weighted([6, words("<Esc><Esc>")], [2, words("<C-\\><C-n>")], [1, fc.constant("")]), keys)
    .map((each) => each.join(""));

const ex = fc.oneof(
  file.map((name) => `e ${name.replace(" ", "\\ ")}`),
  fc.constantFrom(..."w|wa|q|sp|vs|only|close|tabnew|tab split|tabclose|bn|bp|bd|b#|enew|e .|e".split("|")),
  fc.constantFrom(
    ..."e new.py|help|copen|cnext|vimgrep /side/j *.py lib/*.py|terminal|checktime|%s/a/b/g|diffthis".split("|"),
  ),
);
const windows = words(
  "<C-w>w <C-w>w <C-w>p <C-w>h <C-w>l <C-w>j <C-w>o <C-w>T <C-w>H <C-w>_ <C-w>x gt <C-^> <C-o> K q: gx zc zR u",
);
const typing = words(
  "oarea( Aside. ototal(1)<CR> Oimport<Space>o A<Space>été<Space>变量 o<lt>p> A\"'[<BS> oar<C-n> ccdef",
);
const answer = words("<CR> <CR> <CR> <Down><CR> <Esc> <Tab> <Down> <C-c> <C-v> <C-q> j k q y n a main");

const size = weighted(
  [3, fc.constantFrom([80, 24], SIZE, [160, 45])],
  [2, fc.tuple(fc.integer({ min: 80, max: 200 }), fc.integer({ min: 24, max: 60 }))],
  [2, fc.tuple(fc.integer({ min: 12, max: 60 }), fc.integer({ min: 3, max: 15 }))],
);

/** Columns and rows are in thousandths of the screen. The first row has the tabs, and the last but one the statusline. */
const cell = fc.tuple(fc.nat(999), weighted([4, fc.nat(999)], [1, fc.constantFrom(0, "status")]));
const CLICK = "<LeftMouse>1<LeftRelease>1";
const gesture =
  words(`${CLICK} ${CLICK} ${CLICK} ${CLICK}<2-LeftMouse>1<2-LeftRelease>1 <LeftMouse>1<LeftDrag>2<LeftRelease>2
  <RightMouse>1<RightRelease>1 <RightMouse>1<RightRelease>1<Down><Down><CR> <MiddleMouse>1<MiddleRelease>1
  <ScrollWheelDown>1<ScrollWheelDown>1 <ScrollWheelUp>1`);

function aim({ keys, cells }, [width, height]) {
  const place = ([x, y]) => [
    Math.floor((x * width) / 1000),
    y === "status" ? height - 2 : Math.floor((y * height) / 1000),
  ];
  return keys.replace(/>([12])/g, (_, index) => `><${place(cells[index - 1])}>`);
}

/** `keys` are those of the plan, each with its `mode` and `lhs`. */
export function stepsOf(seed, count, keys) {
  const planned = fc.constantFrom(...keys).map(({ mode, lhs }) => {
    const [before, after = ""] = MODES[mode];
    return before + lhs.replace("<leader>", " ").replace("<localleader>", ",") + after;
  });
  const change = fc.tuple(fc.constantFrom(...Object.keys(CHANGES), "kill"), file);
  const step = weighted(
    [36, leaving(planned)],
    [14, answer],
    [8, leaving(typing)],
    [5, leaving(commands.map(([first]) => first))],
    [6, leaving(windows)],
    [9, leaving(ex.map((command) => `:${command}<CR>`))],
    [13, fc.record({ keys: gesture, cells: fc.tuple(cell, cell) })],
    [4, size.map((each) => ["resize", ...each])],
    [4, change.map(([kind, name]) => (["checkout", "move", "kill"].includes(kind) ? [kind] : [kind, name]))],
    [2, fc.constantFrom(["wait"], ["focus"])],
  );
  let screen = SIZE;
  return fc.sample(step, { seed, numRuns: count, unbiased: true }).map((each) => {
    if (each[0] === "resize") screen = each.slice(1);
    return each.cells ? aim(each, screen) : each;
  });
}
