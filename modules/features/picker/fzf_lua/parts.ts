// The parts of fzf-lua that Floe's lists are made of.
import { Dict, use } from "../../../../src/api";

export interface Options {
  cwd?: string;
  _cwd?: string;
  _is_fzf_tmux?: unknown;
  __call_fn?: unknown;
  __resume_key?: unknown;
  fn_preprocess?: unknown;
  fn_transform?: unknown;
  preview?: unknown;
  fzf_opts: Dict<unknown>;
}

export type Action = (this: void, selected: string[], options: Options) => void;

interface FzfLua {
  defaults: object;
  config: { globals: { fzf_bin?: string; keymap: { fzf: Dict<unknown> }; actions: { files: Dict<unknown> } } };
  actions: Record<"file_sel_to_qf", Action>;
  path: {
    entry_to_file(
      this: void,
      entry: string,
      options: Options,
    ): { path: string; bufnr?: number; line: number; col: number };
  };
  libuv: { shellescape(this: void, text: string): string };
  utils: { strip_ansi_coloring(this: void, text: string): string };
  fzf_exec(
    this: void,
    contents: string[] | ((this: void, add: (line?: string) => void) => void),
    options: object,
  ): void;
}

export const fzf = (): FzfLua => use<FzfLua>("fzf-lua");

export const folderOf = ({ cwd, _cwd }: Options): string => cwd ?? _cwd ?? vim.fn.getcwd();
