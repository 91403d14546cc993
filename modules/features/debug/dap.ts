// The parts of nvim-dap that this module uses.
import type { Dict } from "../../../src/api";

export interface Scope {
  name: string;
  presentationHint?: string;
  variables?: { name: string; value: string }[];
}

export interface Session {
  stopped_thread_id?: number;
  current_frame?: { line: number; source?: { path?: string }; scopes?: Scope[] };
  config: { console?: string };
}

type Moment = "launch" | "event_initialized" | "event_exited" | "event_continued" | "continue" | "variables";
type Listeners = Record<Moment, Dict<(session: Session, first: unknown) => unknown>>;

export interface Dap {
  adapters: Dict<(start: (adapter: object) => void) => void>;
  configurations: Dict<object[]>;
  providers: { configs: Dict<(buffer: number) => object[]> };
  listeners: {
    before: Listeners;
    after: Listeners;
    on_config: Dict<(config: object) => object>;
    on_session: Dict<(earlier: Session | undefined, now: Session | undefined) => unknown>;
  };
  defaults: { fallback: { switchbuf?: unknown } };
  ABORT: object;
  repl: { open(this: void, options: object): void };
  session(this: void): Session | undefined;
  set_breakpoint(this: void, condition: string): void;
}
