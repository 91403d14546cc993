import { start } from "../features/support.ts";
import { npmTools } from "./home.ts";

export const SMALL = { width: 80, height: 24 };

export const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

export const FILE = "vim.fn.expand('%:.')";

/** Types keys, and waits for the buffer's lines. */
export async function expectTyped(editor, keys, lines) {
  await editor.keys(keys);
  await editor.poll("vim.api.nvim_buf_get_lines(0, 0, -1, false)").toEqual(lines);
}

/** Opens a picker by its key, and types a query once it is there. */
export async function pick(editor, keys, query = "") {
  await editor.keys(keys);
  await editor.poll("vim.bo.filetype").toBe("TelescopePrompt");
  await editor.poll("vim.fn.mode()").toBe("i");
  await editor.keys(query);
}

export const TYPESCRIPT = {
  "src/main.ts": `import { area } from "./shapes";\n\nexport function total(): number {\n  return area(1) + area(2);\n}\n`,
  "src/shapes.ts": `import { UNIT } from "./unit";\n\nexport function area(side: number): number {\n  return square(side) * UNIT;\n}\n\nconst square = (side: number) => side * side;\n`,
  "src/unit.ts": `export const UNIT = 1;\nexport interface Twice {\n  a: 1;\n}\nexport interface Twice {\n  b: 2;\n}\nexport let both: Twice;\n`,
  "tsconfig.json": `{ "include": ["src"] }`,
  "package.json": "{}",
};

/** A TypeScript project with its real server, which has read the project by the time this returns, unless `args` open no file. */
export async function startTypescript({ args, custom = "", ...options } = {}) {
  const started = await start(`Ice.modules.typescript.enabled = true\n${custom}`, TYPESCRIPT, {
    path: [npmTools],
    args,
    size: SMALL,
    ...options,
  });
  if (args) return started;
  const found = `(vim.lsp.get_clients({ bufnr = 0 })[1] and #(vim.lsp.get_clients({ bufnr = 0 })[1]:request_sync("workspace/symbol", { query = "UNIT" }, 9000, 0).result or {})) or 0`;
  await started.editor.poll(found, { timeout: 90_000 }).toBeGreaterThan(0);
  return started;
}
