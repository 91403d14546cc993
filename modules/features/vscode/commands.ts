import { Bind, bind, files, paths, use } from "../../../src/api";

const KEYS: [lhs: string, command: string, name: string][] = [
  ["<leader>ff", "workbench.action.quickOpen", "Files"],
  ["<leader>fg", "workbench.action.findInFiles", "Grep"],
  ["<leader>fb", "workbench.action.showAllEditors", "Buffers"],
  ["<leader>fr", "workbench.action.openRecent", "Recent files"],
  ["<leader>fs", "workbench.action.gotoSymbol", "Symbols"],
  ["<leader>fS", "workbench.action.showAllSymbols", "Symbols of the workspace"],
  ["<leader>fd", "workbench.actions.view.problems", "Diagnostics"],
  ["<leader>?", "workbench.action.showCommands", "Commands"],
  ["<leader>e", "workbench.view.explorer", "File tree"],
  ["<leader>ot", "workbench.action.terminal.toggleTerminal", "Terminal"],
  ["<leader>w", "workbench.action.files.save", "Write the file"],
  ["<leader>q", "workbench.action.closeActiveEditor", "Close the editor"],
  ["<leader>bd", "workbench.action.closeActiveEditor", "Close the buffer"],
  ["<leader>bo", "workbench.action.closeOtherEditors", "Close the other buffers"],
  ["<leader>bn", "workbench.action.files.newUntitledFile", "New buffer"],
  ["<leader>ut", "workbench.action.selectTheme", "Pick a theme"],
  ["<leader>uw", "editor.action.toggleWordWrap", "Toggle line wrap"],
  ["<leader>lf", "editor.action.formatDocument", "Format"],
  ["<leader>lo", "editor.action.organizeImports", "Organise imports"],
  ["<leader>ld", "editor.action.revealDefinition", "Go to definition"],
  ["<leader>lt", "editor.action.goToTypeDefinition", "Go to type definition"],
  ["<leader>li", "editor.action.goToImplementation", "Go to implementation"],
  ["<leader>lR", "editor.action.goToReferences", "List references"],
  ["<leader>lc", "editor.showCallHierarchy", "List calls"],
  ["<leader>lr", "editor.action.rename", "Rename"],
  ["<leader>la", "editor.action.quickFix", "Code action"],
  ["<leader>lh", "editor.action.showHover", "Hover documentation"],
  ["<leader>le", "editor.action.showHover", "Show diagnostics"],
  ["<localleader>r", "workbench.action.debug.run", "Run"],
  ["<localleader>t", "testing.runAtCursor", "Run this test"],
  ["<localleader>T", "testing.runCurrentFile", "Run this file's tests"],
  ["<localleader>d", "testing.debugAtCursor", "Debug this test"],
  ["<localleader>f", "editor.action.fixAll", "Apply every safe fix"],
];

const call = (command: string, options?: object): void =>
  use<{ action(this: void, command: string, options?: object): void }>("vscode").action(command, options);

export function binds(): Bind[] {
  const search = (): void => call("workbench.action.findInFiles", { args: { query: vim.fn.expand("<cword>") } });
  return [
    ...KEYS.map(([lhs, command, name]) => bind(lhs, () => call(command), name, { within: "any" })),
    bind("<leader>fw", search, "Word under the cursor", { within: "any" }),
    bind("<leader>lf", () => call("editor.action.formatSelection"), "Format", { mode: "x", within: "any" }),
    bind("<leader>la", () => call("editor.action.quickFix"), "Code action", { mode: "x", within: "any" }),
  ];
}

/** Text objects use the parsers that were built outside VS Code. nvim-treesitter says which filetype has which. */
export function nameParsers(): void {
  const file = `${paths.pluginRoot()}/nvim-treesitter/plugin/filetypes.lua`;
  if (files.exists(file)) dofile(file);
}
