// fzf-lua runs everything through a shell, where Floe's guard on git does not see it.
import { askForTrust, Dict, isTrusted, patch, project, texts, use, windows } from "../../../../src/api";
import { apply, setDefault } from "./defaults";
import { folderOf, Options } from "./parts";

interface Launch {
  cwd?: string;
  env?: Dict<string>;
  args?: string[];
}

type Starter<Command> = (
  this: void,
  command: Command,
  options: Launch,
  ...rest: unknown[]
) => LuaMultiReturn<unknown[]>;

/** Returns whether the repository needed it. The shell only lists and previews: what changes git is run from Lua. */
function disarm(launch: Launch): boolean {
  const safe = project.disarmGit(["status"], launch.cwd);
  // Its helper is a bare Neovim in the project's folder, where `require` would look too.
  const { path, cpath } = _G.package as unknown as Record<"path" | "cpath", string>;
  launch.env = { ...launch.env, ...safe?.env, LUA_PATH: path, LUA_CPATH: cpath };
  return safe !== undefined;
}

/** With its converters held back, git fails unless it is asked for the stored text. */
function unconverted(command: string): string {
  for (const verb of vim.startswith(command, "git ") ? ["diff", "show"] : [])
    command = string.gsub(
      command,
      ` ${verb} %-%-color`,
      ` ${verb} --no-textconv --no-ext-diff --ignore-submodules=dirty --color`,
      1,
    )[0];
  return command;
}

function guardShells(): void {
  const utils = () => use<{ termopen: Starter<string[]> }>("fzf-lua.utils");
  patch("fzf-lua: termopen", utils, "termopen", (start) => (command, launch) => {
    disarm(launch);
    return start(command, launch);
  });
  const libuv = () => use<{ uv_spawn: Starter<string> }>("fzf-lua.libuv");
  patch("fzf-lua: uv_spawn", libuv, "uv_spawn", (start) => (command, launch, done) => {
    if (disarm(launch)) launch.args = launch.args?.map((word) => unconverted(word));
    return start(command, launch, done);
  });
}

type Normalize = (this: void, options: unknown, list: unknown, key?: unknown) => Options | undefined;

function guardGitPreview(options: Options, list: string): void {
  if (typeof options.preview !== "string") return;
  const cwd = folderOf(options);
  const file = texts.matches(options.preview, "[<{]file") ? vim.api.nvim_buf_get_name(0) : "";
  options.preview = project.gitNeedsTrust(cwd) ? unconverted(options.preview) : options.preview;
  if (list === "git.branches") {
    // It would paste the branch's name into the command. fzf quotes it.
    options.fzf_opts["--delimiter"] = "^..| +";
    options.fzf_opts["--preview"] = string.gsub(options.preview as string, "{.*}", "--end-of-options {2}")[0];
    options.preview = undefined;
  } else if (texts.matches(cwd + file, "{")) {
    // These names go into the command, where fzf would put a commit's subject in the place of the braces.
    options.preview = undefined;
  }
}

/**
 * Lua for its helper, which has none of Floe's guards. That would expand a folder's name with a shell. It also gives
 * the editor only 200 ms to answer, and after that lists nothing.
 */
const PRELUDE = `if _G._fzf_lua_is_headless then
  require("fzf-lua.libuv").expand = vim.fs.normalize
  require("fzf-lua.utils").rpcexec = function(address, ...)
    return pcall(vim.rpcrequest, vim.fn.sockconnect("pipe", address, { rpc = true }), ...)
  end
  if type(package.loaded["fzf-lua.make_entry"]) ~= "table" then package.loaded["fzf-lua.make_entry"] = nil end
end `;

function guardLists(): void {
  const config = () => use<{ normalize_opts: Normalize }>("fzf-lua.config");
  patch("fzf-lua: normalize_opts", config, "normalize_opts", (normalize) => (given, list, key) => {
    const options = normalize(given, list, key);
    if (!options) return undefined;
    // It takes its caller for the list's function, to open the list again with another flag.
    const [own, caller] = [debug.getinfo(1, "f")?.func, debug.getinfo(2, "f")?.func];
    for (const field of ["__call_fn", "__resume_key"] as const) if (options[field] === own) options[field] = caller;
    for (const field of ["fn_transform", "fn_preprocess"] as const) {
      const code = options[field];
      if (typeof code === "string" && !vim.startswith(code, PRELUDE)) options[field] = PRELUDE + code;
    }
    const cwd = folderOf(options);
    // In a tmux popup, the shell has none of the variables that guard it.
    if (options._is_fzf_tmux !== undefined && options._is_fzf_tmux !== false && !askForTrust("A picker in tmux", cwd))
      return undefined;
    if (typeof list === "string" && vim.startswith(list, "git.")) guardGitPreview(options, list);
    // Through snacks it would run converters on an image, and compile the formulas of a Markdown file.
    setDefault("previewers.builtin.snacks_image.enabled", isTrusted(cwd));
    return options;
  });
}

export function install(): void {
  apply();
  guardShells();
  guardLists();
  type Edit = (this: void, command: string | undefined, ...rest: unknown[]) => void;
  const actions = () => use<{ vimcmd_entry: Edit }>("fzf-lua.actions");
  patch("fzf-lua: vimcmd_entry", actions, "vimcmd_entry", (edit) => (command, ...rest) => {
    // An action that keeps the list open runs in its window.
    if (vim.bo.filetype !== "fzf") windows.enterForFile();
    edit(command, ...rest);
  });
}
