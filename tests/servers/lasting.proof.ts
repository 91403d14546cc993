// Compiled servers are killed, and files change under them.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { DIAGNOSTICS, turnOn } from "../support/languages.ts";
import { NO_MACROS } from "./cases.ts";
import { serverHome } from "./support.ts";

const CASES = {
  go: {
    files: {
      "main.go": 'package main\n\nimport "m/made"\n\nfunc main() { made.One() }\n',
      "go.mod": "module m\n\ngo 1.21\n",
    },
    fault: /could not import/,
    cure: ["made/a.go", "package made\n\nfunc One() {}\n"],
  },
  rust: {
    custom: `${NO_MACROS}Ice.lsp.rust.setup.settings["rust-analyzer"].checkOnSave = false
      Ice.lsp.rust.setup.settings["rust-analyzer"].cargo = { sysroot = vim.NIL }`,
    files: {
      "src/main.rs": "mod made;\nfn main() {}\n",
      "Cargo.toml": '[package]\nname = "m"\nversion = "0.1.0"\nedition = "2021"\n',
    },
    fault: /unresolved module/,
    cure: ["src/made/mod.rs", "\n"],
  },
  // clangd asks for no watches.
  cpp: { files: { "main.c": "int main(void) { return nowhere; }\n" }, fault: /nowhere/ },
};

test.each(Object.entries(CASES))("%s: the server comes back, and hears of a new folder", async (name, each) => {
  const home = serverHome(each.files, `${turnOn(name)}Ice.trust = true\n${each.custom ?? ""}`);
  home.commit(".");
  const editor = await home.open([Object.keys(each.files)[0]]);
  await editor.poll(DIAGNOSTICS).toMatch(each.fault);
  const children = execFileSync("pgrep", ["-P", `${editor.process.pid}`, "gopls|rust-analyzer|clangd"], {
    encoding: "utf8",
  });
  process.kill(Number(children), "SIGKILL");
  await editor.poll(`vim.lsp.get_client_by_id(1) == nil and ${DIAGNOSTICS} or ""`).toMatch(each.fault);
  expect(await editor.get("#vim.lsp.get_clients({ _uninitialized = true })")).toBe(1);
  if (each.cure) {
    home.write(...each.cure);
    await editor.poll(DIAGNOSTICS).not.toMatch(each.fault);
  }
  if (name === "go") {
    await editor.lua("vim.api.nvim_buf_set_lines(0, -1, -1, false, { '', 'var a=1', 'var b=2' })");
    await editor.keys("gggqG");
    await expect.poll(async () => (await editor.lines()).slice(-2)).toEqual(["var a = 1", "var b = 2"]);
  }
  await editor.expectClean();
});
