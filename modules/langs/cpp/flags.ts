// Whether a project's compiler flags are all ordinary ones. clangd hands them to clang's driver, which runs a program
// or writes a file for some, so here it is the values of a config that need a list, and not only its keys.
import { CodeFile, Dict, files, limits, platform, texts } from "../../../src/api";

/** Lua patterns for a whole flag. */
const ORDINARY = vim
  .split(
    `%-* %-[DUILlF].* %-[cgwE] %-o %-O%w* %-g[%dz] %-ggdb%d? %-gdwarf[%d-]* %-gsplit%-dwarf %-gline%-tables%-only %-gcodeview
  %-W[%w+=_#-]* %-Wl,.* %-Wp,%-[DU][^,]* %-pedantic[%l-]* %-%-?std[=:][%w+:]+ %-stdlib=[%w+]+ %-ansi %-x[%l+-]* %-Xclang
  %-[Wfm][%w=-]*%* %-i[nsqdfm][%w_./=+-]* %-%-sysroot.* %-no[%l+-]+ %-pthread %-pipe %-pg %-arch %-%-target=[%w_.-]+ %-%-?specs=.*
  %-static[%l+-]* %-shared %-rdynamic %-pie %-%-coverage %-%-param.* %-Qunused%-arguments %-M[DPFTQ] %-MMD %-MDd %-MTd
  %-m[%w.-]+ %-m[%w-]+=[%w_.,+-]+ %-f[%w+-]+ %-f[%l-]+%-prefix%-map=.* %-f[%l-]*sanitize[%l-]*=[%l,-]+
  %-f[%l-]+=%d+ %-fvisibility=%l+ %-fdiagnostics%-color=%l+ %-flto=%l+ %-fuse%-ld=%l+ %-ffp%-[%l-]+=%l+ %-fopenmp=lib%l+
  %-fcf%-protection=%l+ %-f%l+%-charset=[%w-]+ %-ftrivial%-auto%-var%-init=%l+ %-fzero%-call%-used%-regs=[%l-]+
  %-%-cuda%-gpu%-arch=sm_%d+ %-%-offload%-arch=sm_%d+ %-%-offload%-arch=gfx%x+ %-T[CP] %-Z[i7] %-EH%l+ %-RTC%w+`,
    "%s+",
  )
  .map((pattern) => `^${pattern}$`);

/** For such a target, the driver runs a program to learn which GPU there is. */
const GPUS = ["amd[ghp]", "r600", "mesa3d", "nvptx", "nvcl", "cuda"];

/** These look ordinary, but lead to the same, or pass on flags that are not seen here. */
const UNUSUAL = ["^%-foffload", "^%-fsycl", "^%-mllvm", "^/clang:", "^@"];

const WRAPPERS = ["ccache", "sccache", "distcc", "gomacc"];

/** A database repeats the same few words thousands of times. */
function remembering(test: (word: string) => boolean): (word: string) => boolean {
  const known: Dict<boolean> = {};
  return (word) => (known[word] ??= test(word));
}

function isOrdinary(word: string): boolean {
  if (texts.matchesAny(word, UNUSUAL) || (vim.startswith(word, "--target=") && texts.matchesAny(word, GPUS)))
    return false;
  return !vim.startswith(word, "-") || texts.matchesAny(word, ORDINARY);
}

/** The driver takes a target from the compiler's name, and more flags from a .cfg file beside it. */
function isPlainCompiler(path: string): boolean {
  if (texts.matchesAny(path, [...GPUS, "^%-", "[\x01'\t]", "/proc/", "/dev/"])) return false;
  if (!texts.matches(path, "/")) return true;
  const configured = (each: string): boolean =>
    files.list(vim.fs.dirname(each)).some((name) => vim.endswith(string.lower(name), ".cfg"));
  return texts.matches(path, "^%a?:?/") && !configured(path) && !configured(files.realPath(path) ?? path);
}

/** A quote or a backslash within a JSON string becomes \1, so that each quote that is left starts or ends a string. */
const ESCAPES = { '"': "\x01", "\\": platform.windows ? "/" : "\x01", "/": "/" };

/** It goes through the text, since clangd and a JSON parser differ on a key that comes twice. */
function isPlainDatabase(given: string): boolean {
  const [text] = string.gsub(given, "\\(.)", ESCAPES);
  if (texts.matches(text, "\\") || !pcall(vim.json.decode, given)[0]) return false;
  const [flag, compiler] = [remembering(isOrdinary), remembering(isPlainCompiler)];
  let [key, first] = ["", false];
  function fits(word: string): boolean {
    if (!first) return flag(string.gsub(word, "[\x01']", "")[0]);
    first = WRAPPERS.includes(string.gsub(vim.fs.basename(word), "%.exe$", "")[0]);
    return compiler(word) && flag(word);
  }
  for (const [value = "", colon] of string.gmatch(text, '"([^"]*)"%s*(:?)')) {
    if (colon === ":") [key, first] = [value, value === "command" || value === "arguments"];
    else if (key === "command") {
      for (const [word = ""] of string.gmatch(value, "%S+")) if (!fits(word)) return false;
    } else if (!fits(value)) return false;
  }
  return true;
}

function everyWord(text: string, word: string, test: (word: string) => boolean): boolean {
  for (const [each = ""] of string.gmatch(text, word)) if (!test(each)) return false;
  return true;
}

const isPlainList = (text: string): boolean => !texts.matches(text, "%z") && everyWord(text, "%S+", isOrdinary);

const YAML_WORD = "[^%s,\"'%[%]{}]+";

/** The flags of a .clangd, whose keys another rule has checked. */
function isPlainConfig(given: string): boolean {
  const [text] = string.gsub(`\n${given}\nDiagnostics:`, "\n%s*#[^\n]*", "");
  // The names of clang-tidy's checks may start with a dash too.
  for (const [flags = ""] of string.gmatch(text, "CompileFlags(.-)\nDiagnostics:")) {
    if (texts.matchesAny(flags, ["\\", "%-Wp,", ":[/@-]"]) || !everyWord(flags, YAML_WORD, isOrdinary)) return false;
    // To remove the compiler would put the word after it in its place.
    const [parted] = string.gsub(`${flags}\x01`, "\n *(%a+:%s)", "\x01%1");
    for (const [removed = ""] of string.gmatch(parted, "Remove[\"']?%s*:(.-)\x01"))
      if (!everyWord(removed, YAML_WORD, (word) => vim.startswith(word, "-"))) return false;
  }
  return true;
}

const DATABASES: [file: string, isPlain: (text: string) => boolean][] = [
  ["compile_commands.json", isPlainDatabase],
  ["build/compile_commands.json", isPlainDatabase],
  ["compile_flags.txt", isPlainList],
];

/** Whether all that clangd would read in a folder that it is pointed to is plain. */
export const isPlainFolder = (folder: string): boolean =>
  DATABASES.every(([file, isPlain]) => {
    const [text] = files.read(`${folder}/${file}`, limits.lua.bytes);
    return text === undefined ? !files.exists(`${folder}/${file}`) : isPlain(text);
  });

const CONFIG = `If Completion Diagnostics Documentation Hover InlayHints SemanticTokens Style Index.Background
  Index.StandardLibrary CompileFlags.Add CompileFlags.Remove CompileFlags.BuiltinHeaders
  CompileFlags.Compiler=cc|c++|gcc|g++|clang|clang++
  CompileFlags.CompilationDatabase=None|Ancestors|.|./|build|build/|./build|./build/`;

export const RULES: CodeFile[] = [
  { file: "**/.clangd", format: "yaml", harmless: CONFIG, waits: true },
  { file: "**/.clangd", has: (text) => !isPlainConfig(text), waits: true },
  // A search of the project does not follow a build folder that is a link.
  ...DATABASES.flatMap(([file, isPlain]) =>
    [`**/${file}`, `build/${file}`].map((each): CodeFile => ({ file: each, has: (text) => !isPlain(text) })),
  ).filter(({ file }) => file !== "**/build/compile_commands.json"),
];
