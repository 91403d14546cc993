// Parsers and tools across an update and a rollback, with the real nvim-treesitter and mason.
import { join } from "node:path";
import { expect } from "vitest";
import { building, localRegistry, placePythonGrammar } from "../../support/languages.ts";
import { folderOf, provided, root, upstream } from "../../support/home.ts";
import { Installation } from "./support.ts";

building(
  "[upstream] a parser is rebuilt with the update and comes back offline; one that cannot be fetched is only reported",
  async () => {
    const home = new Installation("pack");
    const grammar = placePythonGrammar(home, home.mirror);
    const one = home.commit(grammar);
    const two = home.commit(grammar, {
      "src/parser.c": `${home.read(join(grammar, "src/parser.c"))}\nint second = 2;\n`,
    });
    home.custom(
      "init.lua",
      `${home.settings}
      Ice.modules.treesitter.enabled = true
      Ice.modules.snake = { filetypes = { "python" }, parsers = { "python" } }
      vim.api.nvim_create_autocmd("User", { pattern = "TSUpdate", callback = function()
        require("nvim-treesitter.parsers").python.install_info.revision = ({ one = "${one}", two = "${two}", three = "${"1".repeat(40)}" })[_G.release]
      end })`,
    );
    home.succeeds("sync");
    const parser = () => home.read(join(home.data, "site/parser/python.so"), "latin1");
    const before = parser();

    home.release("two");
    expect(home.succeeds("update")).toContain(`parser python: ${one.slice(0, 9)} -> ${two.slice(0, 9)}`);
    expect(parser() === before).toBe(false);
    home.release("three");
    expect(home.succeeds("update")).toMatch(/parser python stays as it is[^]*Now on generation 3/);
    expect(home.generations().map(({ parsers }) => parsers.python)).toEqual([one, two, two]);

    home.disconnect();
    home.succeeds("rollback", "1");
    expect(parser() === before).toBe(true);
    const editor = await home.open([home.write("main.py", "def greet(): pass\n")]);
    await editor.poll("vim.b.ts_highlight").toBe(true);
    expect(await editor.get("require('floe.language.parsers.install').isDue('python')")).toBe(false);
  },
  400_000,
);

upstream("a tool that cannot be fetched is only reported, and a replaced one comes back offline", async () => {
  const home = new Installation("pack");
  function offer(version) {
    const script = `file://${home.write(join(home.base, "greeter"), `#!/bin/sh\necho ${version}\n`)}`;
    const source = { id: `pkg:generic/greeter@${version}`, download: { files: { greeter: script } } };
    home.custom(
      "init.lua",
      `${home.settings}
      Ice.modules.tools.enabled = true
      Ice.modules.lsp.enabled = true
      ${localRegistry(home, [{ name: "greeter", source, bin: { greeter: "greeter" } }])}
      Ice.lsp.absent = { enabled = true, setup = { cmd = { "absent-server" }, filetypes = { "text" } } }`,
    );
    home.succeeds("sync", "--only", "plugins");
    home.run(provided.nvim, ["--headless", "+MasonInstall greeter", "+quitall"]);
  }
  const greeting = () => home.run(join(home.data, "mason/bin/greeter"), []).stdout;
  offer("1.0.0");
  home.release("two");
  expect(home.succeeds("update")).toMatch(/absent[^]*The update stands/);
  expect(home.generations().map(({ tools }) => tools)).toEqual([{ greeter: "1.0.0" }, { greeter: "1.0.0" }]);
  offer("2.0.0");
  expect(greeting()).toBe("2.0.0\n");
  home.disconnect();
  expect(home.succeeds("rollback", "1")).toContain("tool greeter: 2.0.0 -> 1.0.0");
  expect(greeting()).toBe("1.0.0\n");
});

upstream("the default modules pass the trial, with every pinned plugin loaded", () => {
  const home = new Installation("lazy");
  home.link(
    Object.keys(JSON.parse(home.read(join(root, "pins.json"))))
      .map(folderOf)
      .filter((name) => name !== "lazy.nvim"),
  );
  home.custom("init.lua", "");
  home.release("two");
  expect(home.succeeds("update")).toContain("Now on generation 2");
});
