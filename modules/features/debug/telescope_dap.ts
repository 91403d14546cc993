// telescope-dap, which shows the debugger's lists while telescope is the picker.
import { load, plan, plugin, use } from "../../../src/api";

export const spec = plugin("nvim-telescope/telescope-dap.nvim", {
  reads: [],
  evidence: "lua/: it starts no program but through nvim-dap.",
  enabled: () => (Ice.roles.picker ?? "telescope") === "telescope",
  lazy: true,
});

/** Loads telescope if it is the picker, and returns whether it has. */
export function loadPicker(): boolean {
  return plan().roles.picker?.holder?.module.provider === "telescope" && load("telescope", "debug session");
}

export function addPickers(): void {
  if (load("telescope-dap", "debug"))
    use<{ load_extension(this: void, name: string): void }>("telescope").load_extension("dap");
}

export function show(list: string): boolean {
  if (!loadPicker() || !load("telescope-dap", "debug")) return false;
  vim.cmd(`Telescope dap ${list === "breakpoints" ? "list_breakpoints" : list}`);
  return true;
}
