declare namespace vim.uv {
  type Result<T> = LuaMultiReturn<[value: T | undefined, message?: string, code?: string]>;

  interface Stat {
    type: string;
    size: number;
    mode: number;
    uid: number;
    mtime: { sec: number; nsec: number };
  }

  interface Timer {
    start(this: Timer, after: number, every: number, callback: (this: void) => void): void;
    stop(this: Timer): void;
    close(this: Timer): void;
    is_closing(this: Timer): boolean;
  }

  interface Watch {
    start(
      this: Watch,
      path: string,
      flags: object,
      callback: (this: void, failure?: string, name?: string, events?: { rename?: boolean }) => void,
    ): Result<number>;
    close(this: Watch): void;
  }

  interface SpawnOptions {
    args?: string[];
    cwd?: string;
    env?: string[];
  }

  let spawn: (
    this: void,
    program: string,
    options: SpawnOptions,
    done: (this: void, code: number, signal: number) => void,
  ) => LuaMultiReturn<unknown[]>;
  /** Windows has none. */
  const getuid: ((this: void) => number) | undefined;

  function available_parallelism(): number;
  function cwd(): string | undefined;
  function fs_access(path: string, mode: string): Result<boolean>;
  function fs_close(file: number): Result<boolean>;
  function fs_copyfile(from: string, to: string): Result<boolean>;
  function fs_fsync(file: number): Result<boolean>;
  function fs_link(from: string, to: string): Result<boolean>;
  function fs_lstat(path: string): Stat | undefined;
  function fs_mkdir(path: string, mode: number): Result<boolean>;
  function fs_open(path: string, flags: string, mode: number): Result<number>;
  function fs_read(file: number, length: number, offset: number): Result<string>;
  function fs_readlink(path: string): string | undefined;
  function fs_realpath(path: string): string | undefined;
  function fs_rename(from: string, to: string): Result<boolean>;
  function fs_scandir(path: string): object | undefined;
  function fs_scandir_next(scan: object): LuaMultiReturn<[name?: string, type?: string]>;
  function fs_stat(path: string): Stat | undefined;
  function fs_symlink(target: string, path: string, flags?: { junction?: boolean }): Result<boolean>;
  function fs_unlink(path: string): Result<boolean>;
  function fs_write(file: number, data: string): Result<number>;
  function guess_handle(file: number): string;
  function hrtime(): number;
  function kill(pid: number, signal: number | string): Result<number>;
  function new_fs_event(): Watch;
  function new_timer(): Timer;
  function os_environ(): Record<string, string>;
  function os_get_passwd(): { username: string } | undefined;
  function os_getpid(): number;
  function os_homedir(): string | undefined;
  function now(): number;
  function fs_utime(path: string, accessed: number, modified: number): Result<boolean>;
  function os_uname(): { sysname: string; machine: string };
  function uptime(): number;
}
