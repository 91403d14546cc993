// Sequences of Vim's own commands, as lists of single keys.
import fc from "fast-check";

export const words = (list) => fc.constantFrom(...list.trim().split(/\s+/));
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(""));
const maybe = (part, often = 1) =>
  fc.oneof({ weight: 2, arbitrary: fc.constant("") }, { weight: often, arbitrary: part });

const count = maybe(words("1 2 3 5 12"), 2);
const register = maybe(words('"a "b "A "0 "1 "- "_ ""'));

const motion = fc.oneof(
  words("h j k l w W b B e E $ ^ G + - _ | ( ) { } ; n N * # H M L <BS> <CR> <C-n> <C-p> <Down> <Left> <C-f> <C-b>"),
  words("gg ge gE gj gk g_ g^ g$ g0 gm go g* gn gN ]] [[ ][ [] ]) [( ]} [{"),
  words("'a `a `b '' `` '[ `] '<lt> `> `. g`a g'b"),
  joined(words("f t F T"), words("a e o ( é ] ' \" g z")),
  words("/ta<CR> ?o<CR> /Beta/e<CR>"),
);
const object = joined(words("i a"), words("w W s p ( ) b [ ] { B \" ' ` <lt> t"));

/** After a change that has failed, this is run as commands. */
const harmless = words("x xw Xe if ac");
const typing = fc
  .array(
    words(
      'x Yz é x<CR> x<BS> <C-w> <C-t> <C-d> <C-r>a <C-r>" <C-r><C-o>0 <C-r>=1+1<CR> <C-v>u00e9 <C-o>2ge <C-g>u <Left>',
    ),
    {
      maxLength: 3,
    },
  )
  .map((keys) => keys.join(""));

const operator = words("d y > <lt> gu gU g~ g? gq gw =");
const operation = joined(operator, count, fc.oneof(motion, object, joined(words("v V <C-v>"), motion)));
const change = joined(fc.constant("c"), count, fc.oneof(motion, object), harmless, fc.constant("<Esc>"));
const simple = fc.oneof(
  words("x X D Y p P gp gP ]p [p zp J gJ ~ dd yy >> <lt><lt> guu gUU g~~ gqq <C-a> <C-x> rx ré r<CR>"),
  joined(words("i a I A o O gi gI s S cc C R"), typing, fc.constant("<Esc>")),
);
/** Neovim's `*` and `#` end Visual mode, and what follows would be other commands. */
const selecting = motion.filter((keys) => !"*#".includes(keys));
const visual = joined(
  words("v V <C-v> v V <C-v> gv vV v<C-v> Vv <C-v>V"),
  fc
    .array(fc.oneof(joined(count, selecting), joined(count, object), words("o O <C-d> <C-u> gv 0 %")), {
      minLength: 1,
      maxLength: 3,
    })
    // Plain Neovim drops its own mapping of `%` when it is typed ahead of an `f` that fails.
    .map((moves) => moves.join("").replace(/([fFtT].)%/gu, "$1")),
  register,
  count,
  fc.oneof(
    words("d y x D Y p P J gJ > <lt> u U ~ gu gU g? gq zy rx <C-a> g<C-a> g<C-x> <Esc> :sort<CR> :s/a/Q/<CR>"),
    joined(words("c I A s"), harmless),
  ),
  fc.constant("<Esc>"),
);
const edit = fc.oneof(
  joined(count, motion),
  joined(register, count, fc.oneof(operation, change, simple)),
  joined(count, register, fc.oneof(operation, simple)),
  visual,
  visual,
  joined(count, words(". . u <C-r> g- g; <C-o> &")),
  words("ma mb 0 % zz zt z<CR> <C-w><BS> :2,3t.<CR> :1,4normal<Space>2gUw<CR> :g/ta/normal<Space>V3ggy<CR>"),
);
const macro = joined(
  fc.constant("qm"),
  fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => edits.join("<Esc>")),
  fc.constant("<Esc>q"),
  count,
  words("@m @m@@ Q"),
);

/** What a failed command leaves behind ends at its `<Esc>`. */
export const commands = fc.array(
  fc.oneof({ weight: 9, arbitrary: edit }, { weight: 1, arbitrary: macro }).map((keys) => `${keys}<Esc>`),
  { minLength: 1, maxLength: 5 },
);

export const singleKeys = (keys) => keys.match(/<[^<>]+>|./gu);
