// which-key keeps a tree of every key, in every mode, for each buffer that it has seen: a quarter of a megabyte.
// It makes one again whenever it lacks it, so only those of the buffers that were entered last stay.
import { relyOn, use } from "../../../src/api";

const KEPT = 8;

let recent: number[] = [];

export function forget(buffer: number): void {
  relyOn("which-key: bufs", () => {
    const { bufs } = use<{ bufs: LuaMap<number, { clear(this: object): void }> }>("which-key.buf");
    bufs.get(buffer)?.clear();
    bufs.delete(buffer);
  });
}

export function entered(buffer: number): void {
  recent = [buffer, ...recent.filter((each) => each !== buffer)];
  for (const old of recent.splice(KEPT)) forget(old);
}
