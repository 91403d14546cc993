// The parts of nvim-cmp that Floe uses.
import { Dict, relyOn, use } from "../../../../src/api";

export interface Options {
  enabled?: boolean | ((this: void) => boolean);
  completion?: { autocomplete?: false | string[] };
  sources?: { name: string; group_index?: number }[];
}

/** Unlike the functions of `cmp`, these do not wait for the sources, and so are safe in an expression mapping. */
interface View {
  visible(this: View): boolean;
  get_selected_entry(this: View): object | undefined;
  get_active_entry(this: View): object | undefined;
  docs_view: { visible(this: object): boolean };
}

interface Cmp {
  core: { view: View };
  setup: { global(this: void, options: Options): void };
  register_source(this: void, name: string, source: object): void;
  complete(this: void, options?: object): void;
  abort(this: void): void;
  close(this: void): void;
  confirm(this: void, options: object): void;
  scroll_docs(this: void, lines: number): void;
  select_next_item(this: void, options: object): void;
  select_prev_item(this: void, options: object): void;
}

interface Config {
  enabled(this: void): boolean;
  get(this: void): Options;
  global: Options;
  cmdline: Dict<Options>;
}

export const cmp = (): Cmp => use("cmp");

export const isRunning = (): boolean => typeof _G.package.loaded.cmp === "object";

export const askView = <T>(ask: (view: View) => T): T | undefined =>
  isRunning() ? relyOn("nvim-cmp: view", () => ask(cmp().core.view)) : undefined;

export const askConfig = <T>(ask: (config: Config) => T): T | undefined =>
  isRunning() ? relyOn("nvim-cmp: config", () => ask(use("cmp.config"))) : undefined;
