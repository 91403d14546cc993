// The debugger's lists, for any picker.
import { Dict, notice, Place, places, use } from "../../../src/api";
import { show } from "./telescope_dap";

interface Frame {
  name: string;
  line: number;
  source?: { name?: string };
  scopes?: { name: string; variables?: Variable[] }[];
}

interface Variable {
  name: string;
  value: string;
}

interface Session {
  current_frame?: Frame;
  stopped_thread_id?: number;
  threads: Record<number, { frames?: Frame[] } | undefined>;
  _frame_set(this: Session, frame: Frame): void;
}

const dap = () =>
  use<{
    configurations: Dict<{ name: string }[]>;
    session(this: void): Session | undefined;
    run(this: void, configuration: object): void;
  }>("dap");

function choose<Item>(
  prompt: string,
  items: Item[],
  label: (item: Item) => string,
  chosen: (item: Item) => void,
): void {
  if (items.length === 0) return notice(`there are no ${string.lower(prompt)}`);
  vim.ui.select(items, { prompt, format_item: label }, (item) => item !== undefined && chosen(item));
}

function breakpoints(): void {
  const all = use<{ get(this: void): Record<number, { line: number }[]> }>("dap.breakpoints").get();
  const found: Place[] = [];
  for (const [buffer, points] of pairs(all)) {
    for (const { line } of points) {
      const [text = ""] = vim.api.nvim_buf_get_lines(buffer, line - 1, line, false);
      found.push({ filename: vim.api.nvim_buf_get_name(buffer), lnum: line, col: 1, text });
    }
  }
  if (found.length === 0) notice("there are no breakpoints");
  else places.show("Breakpoints", found);
}

function configurations(): void {
  const { configurations: all, run } = dap();
  choose("Configurations", all[vim.bo.filetype] ?? [], ({ name }) => name, run);
}

function frames(): void {
  const session = dap().session();
  const all = session?.threads[session.stopped_thread_id ?? -1]?.frames ?? [];
  const label = ({ name, source, line }: Frame): string => `${name}  ${source?.name ?? ""}:${line}`;
  choose("Frames", all, label, (frame) => session?._frame_set(frame));
}

function variables(): void {
  const all = (dap().session()?.current_frame?.scopes ?? []).flatMap((scope) => scope.variables ?? []);
  const { hover } = use<{ hover(this: void, expression: string): void }>("dap.ui.widgets");
  choose(
    "Variables",
    all,
    ({ name, value }) => `${name} = ${value}`,
    ({ name }) => hover(name),
  );
}

const LISTS = { breakpoints, configurations, frames, variables };

export type List = keyof typeof LISTS;

export function open(list: List): void {
  if (!show(list)) LISTS[list]();
}
