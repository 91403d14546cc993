import { Bind, bind, defineModule, plugin } from "../../../src/api";
import defer * as history from "./history";

function binds(): Bind[] {
  const more = (mode: string[]) => ({ mode, needs: "yanky", within: "text" as const, yields: true });
  const put = (lhs: string, name: string, title: string): Bind =>
    bind(lhs, () => history.put(lhs, name), title, { mode: ["n", "x"], needs: "yanky", expr: true, yields: true });
  return [
    put("p", "PutAfter", "Put after the cursor"),
    put("P", "PutBefore", "Put before the cursor"),
    bind("[y", "<Plug>(YankyPreviousEntry)", "Put an older yank instead", more(["n"])),
    bind("]y", "<Plug>(YankyNextEntry)", "Put a newer yank instead", more(["n"])),
    bind("<leader>fy", () => history.pick(), "Earlier yanks", more(["n", "x"])),
  ];
}

export default defineModule({
  description: "Remembers what was yanked and deleted, to pick from or to step through after a put",
  optional: true,
  plugins: {
    yanky: plugin("gbprod/yanky.nvim", {
      reads: [],
      evidence: "lua/: it starts no program, and keeps its history in ShaDa.",
      event: "VeryLazy",
      opts: {
        // The numbered registers stay Vim's, and what other programs copy, such as passwords, stays out.
        ring: { sync_with_numbered_registers: false },
        system_clipboard: { sync_with_ring: false },
        highlight: { on_yank: false, timer: 150 },
      },
    }),
  },
  configs: { yanky: (_, opts) => history.setup(opts) },
  actions: { guard: { plugins: "yanky", action: () => history.guard() } },
  exports: { pick: () => history.pick() },
  binds,
});
