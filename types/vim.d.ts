// The part of Neovim's Lua library that Floe uses. vim.api, vim.fn and the options are generated.
// A test checks that every name declared in this folder exists in the real editor.

declare namespace vim {
  type Variables = Record<string, unknown>;

  interface AutocmdEvent {
    id: number;
    event: string;
    buf: number;
    file: string;
    match: string;
    data: unknown;
  }

  interface CommandArguments {
    name: string;
    args: string;
    fargs: string[];
    bang: boolean;
    range: number;
    line1: number;
    line2: number;
    count: number;
    mods: string;
  }

  interface ListOption {
    append(this: ListOption, value: string | string[]): void;
    prepend(this: ListOption, value: string | string[]): void;
    remove(this: ListOption, value: string | string[]): void;
    get(this: ListOption): string[];
  }

  interface SystemOptions {
    cwd?: string;
    env?: Record<string, string>;
    clear_env?: boolean;
    text?: boolean;
    stdin?: string | string[];
    timeout?: number;
    detach?: boolean;
  }

  interface SystemResult {
    code: number;
    signal: number;
    stdout?: string;
    stderr?: string;
  }

  interface Process {
    pid: number;
    kill(this: Process, signal: number | string): void;
    wait(this: Process, timeout?: number): SystemResult;
  }

  const o: Options;
  const go: Options;
  const bo: BufferOptions & { [buffer: number]: BufferOptions };
  const wo: WindowOptions & { [window: number]: WindowOptions };
  const opt: Record<keyof Options, ListOption>;
  const g: Variables;
  const b: Variables & { [buffer: number]: Variables };
  const w: Variables & { [window: number]: Variables };
  const env: Record<string, string | undefined>;
  const v: {
    argv: string[];
    count: number;
    cmdarg: string;
    fcs_reason: string;
    count1: number;
    echospace: number;
    errmsg: string;
    exiting: unknown;
    lnum: number;
    oldfiles: string[];
    option_new: unknown;
    option_old: unknown;
    progpath: string;
    register: string;
    swapchoice: string;
    swapname: string;
    vim_did_enter: number;
  };
  const NIL: unknown;
  let notify: (this: void, message: string, level?: number, options?: object) => void;

  /** Pass a table for any command that takes a file name or users' text: `magic` keeps `%` and `|` literal. */
  function cmd(
    command:
      | string
      | {
          cmd: string;
          args?: string[];
          bang?: boolean;
          range?: number[];
          mods?: object;
          magic?: { file?: boolean; bar?: boolean };
        },
  ): void;
  function deep_equal(a: unknown, b: unknown): boolean;
  function deepcopy<T>(value: T, unshared?: boolean): T;
  function defer_fn(callback: () => void, milliseconds: number): uv.Timer;
  function endswith(text: string, suffix: string): boolean;
  function iconv(text: string, from: string, to: string): string | undefined;
  function in_fast_event(): boolean;
  function inspect(value: unknown, options?: { depth?: number; newline?: string; indent?: string }): string;
  function is_callable(value: unknown): boolean;
  function islist(value: unknown): value is unknown[];
  function keycode(keys: string): string;
  function list_extend<T>(target: T[], source: readonly T[]): T[];
  function pesc(text: string): string;
  function schedule(callback: () => void): void;
  function spairs<T>(table: Record<string, T>): LuaIterable<LuaMultiReturn<[string, T]>>;
  function split(text: string, separator: string, options?: { plain?: boolean; trimempty?: boolean }): string[];
  function startswith(text: string, prefix: string): boolean;
  function system(command: string[], options?: SystemOptions, done?: (result: SystemResult) => void): Process;
  function tbl_contains(table: object, value: unknown): boolean;
  function tbl_count(table: object): number;
  function tbl_deep_extend<T extends object>(behavior: "force" | "keep", first: T, ...rest: object[]): T;
  function tbl_extend<T extends object>(behavior: "force" | "keep", first: T, ...rest: object[]): T;
  function tbl_map(change: (this: void, value: unknown) => unknown, values: object): object;
  function tbl_get(table: object, ...keys: (string | number)[]): unknown;
  function trim(text: string): string;
  function empty_dict(): Record<string, never>;
  function tbl_keys<Key extends AnyNotNil, Value>(table: LuaMap<Key, Value>): Key[];
  function tbl_keys(table: Record<number, unknown>): number[];
  function tbl_values<Value>(table: Record<string, Value>): Value[];
  function uri_encode(text: string, rfc?: string): string;
  function uri_from_bufnr(buffer: number): string;
  function uri_from_fname(path: string): string;
  function uri_to_fname(uri: string): string;
  function version(): { major: number; minor: number; patch: number };
  function wait(milliseconds: number, condition?: () => boolean, interval?: number): LuaMultiReturn<[boolean, number?]>;

  namespace log {
    const levels: { DEBUG: number; INFO: number; WARN: number; ERROR: number };
  }

  namespace base64 {
    function encode(text: string): string;
  }

  namespace text {
    function diff(old: string, now: string, options: { result_type: "indices" }): [number, number, number, number][];
    function hexdecode(text: string): string;
  }

  namespace list {
    function unique<T>(list: T[], key?: (this: void, item: T) => unknown): T[];
  }

  namespace glob {
    function to_lpeg(glob: string): { match(this: unknown, text: string): number | undefined };
  }

  function str_byteindex(text: string, encoding: string, index: number, strict: boolean): number;
  function str_utf_start(text: string, index: number): number;
  function on_key(listener: (this: void, key: string, typed: string) => void, namespace: number): number;

  namespace loader {
    const path: string;
    function enable(): void;
    function find(name: string): { modpath: string }[];
    function reset(path?: string): void;
  }

  namespace mpack {
    function decode(text: string): unknown;
    function encode(value: unknown): string;
  }

  namespace json {
    function decode(text: string, options?: { luanil?: { object?: boolean }; skip_comments?: boolean }): unknown;
    function encode(value: unknown, options?: { indent?: string; sort_keys?: boolean }): string;
  }

  namespace keymap {
    function set(modes: string | string[], lhs: string, rhs: string | (() => unknown), options?: object): void;
    function del(modes: string | string[], lhs: string, options?: object): void;
  }

  namespace hl {
    function on_yank(): void;
  }

  namespace pack {
    function add(specs: object[], options?: object): void;
  }
}

declare namespace vim.version {
  function lt(one: string, other: string): boolean;
  function range(text: string): object | undefined;
}
