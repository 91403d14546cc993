import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, inject } from "vitest";
import { Home, npmTools, provided } from "../support/home.ts";

const prefix = inject("serverPrefix");
const python = execFileSync("python3", ["-c", "import sys; print(sys.executable)"], { encoding: "utf8" }).trim();
const FROM_DEBIAN = "cargo cargo-fmt clang-format clangd go gofmt gopls rust-analyzer rustc rustfmt shfmt texlab";

/** FLOE_PROOF=fallback proves what a machine without the pinned plugins gets: the fallback `cmd`, and Debian's conform. */
export const withUpstream = provided.upstream && process.env.FLOE_PROOF !== "fallback";

/** A home with every real server on PATH, and these files in its project. */
export function serverHome(files, custom, plugins = withUpstream) {
  const home = new Home({
    custom,
    plugins: plugins || [],
    system: !plugins,
    path: [npmTools, join(import.meta.dirname, "node_modules/.bin")],
    env: {
      GOPROXY: "off",
      GOTOOLCHAIN: "local",
      GOTELEMETRY: "off",
      CARGO_NET_OFFLINE: "true",
      CHECKPOINT_DISABLE: "1",
    },
  });
  for (const name of FROM_DEBIAN.split(" ")) symlinkSync(join(prefix, "usr/bin", name), join(home.bin, name));
  // The prefix's own Python does not survive being relocated, and black is plain Python.
  home.program("black", `PYTHONPATH='${prefix}/usr/lib/python3/dist-packages' exec '${python}' -B -m black "$@"`);
  for (const [path, text] of Object.entries(files)) home.write(path, text);
  return home;
}

/** Waits until what the buffer's servers answer has this name or label in it. */
export function expectAnswer(editor, method, parameters, wanted) {
  const ask = `
    local method, parameters = ...
    parameters = vim.tbl_extend("force", parameters, { textDocument = { uri = vim.uri_from_bufnr(0) } })
    local names = {}
    for _, answer in pairs(vim.lsp.buf_request_sync(0, method, parameters, 10000) or {}) do
      local result = answer.result or {}
      for _, item in ipairs(result.items or result) do names[#names + 1] = item.name or item.label end
    end
    return names`;
  return expect.poll(() => editor.lua(ask, `textDocument/${method}`, parameters)).toContain(wanted);
}
