import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, provided, root } from "../support/home.ts";
import { languages, turnOn } from "../support/languages.ts";

/** With the pinned plugins where there are any, and with no server or tool in reach. */
function bareHome(custom) {
  const home = new Home({ plugins: provided.upstream || [], custom });
  home.env.PATH = home.bin;
  return home;
}

async function openEachFiletype(editor, name) {
  for (const filetype of await editor.get("Ice.modules[...].filetypes", name)) {
    await editor.command(`edit file-of-${name}-${filetype.replace(".", "-")} | set filetype=${filetype}`);
  }
}

test("there are at least 75 languages, and the keys that users' files name", async () => {
  expect(languages.length).toBeGreaterThanOrEqual(75);
  const features = readdirSync(join(root, "modules/features")).map((file) => file.replace(/\.ts$/, ""));
  expect(languages.filter((name) => features.includes(name))).toEqual([]);

  const editor = await new Home().open();
  const servers = await editor.get(
    "vim.tbl_map(function(s) return { key = s.key, on = s.enabled, managed = s.entry.managed_by_plugin } end, require('floe').plan().servers)",
  );
  const keys = (rows) => rows.map(({ key }) => key);
  const named = `bash-language-server clangd css-lsp emmet-ls flutter gopls html-lsp json-lsp lua-language-server
    omnisharp pyright rust texlab tinymist typescript-language-server`;
  expect(keys(servers)).toEqual(expect.arrayContaining(named.split(/\s+/)));
  expect(keys(servers.filter(({ on }) => on))).toEqual(["lua-language-server"]);
  expect(keys(servers.filter(({ managed }) => managed))).toEqual(["flutter", "rust"]);
});

test("every language starts alone", async () => {
  const home = bareHome("Ice.modules[vim.env.LANGUAGE_UNDER_TEST].enabled = true");
  for (const name of languages) {
    const editor = await home.open([], { env: { LANGUAGE_UNDER_TEST: name } });
    expect(await editor.get("require('floe').plan().allModules[...].enabled", name), name).toBe(true);
    await openEachFiletype(editor, name);
    await editor.expectClean();
    await editor.quit();
  }
}, 400_000);

test.each(["lazy", "pack"])("all languages start together under %s", async (manager) => {
  const editor = await bareHome(`${turnOn(...languages)}Ice.manager = "${manager}"`).open();
  for (const name of languages) {
    await openEachFiletype(editor, name);
    // Neovim looks at every buffer for each server that is enabled.
    await editor.settle();
    await editor.command("silent %bwipeout!");
  }
  await editor.expectClean();
  expect(
    await editor.get("#vim.tbl_filter(function(m) return m.kind == 'lang' end, require('floe').plan().modules)"),
  ).toBe(languages.length);
});

test.each([["ansible", "compose", "helm"], ["yaml"]])(
  "Ansible, Compose and Helm files are told from other YAML with %s on",
  async (...on) => {
    const home = bareHome(turnOn(...on.filter((name) => typeof name === "string")));
    home.write("chart/Chart.yaml", "name: chart\n");
    const editor = await home.open();
    const filetypes = {
      "roles/web/tasks/main.yml": "yaml.ansible",
      "playbook.yml": "yaml.ansible",
      "chart/templates/service.yaml": "helm",
      "site/templates/page.yaml": "yaml",
      "docker-compose.test.yml": "yaml.docker-compose",
      "compose.yaml": "yaml.docker-compose",
      "composer.yaml": "yaml",
    };
    for (const [file, filetype] of Object.entries(filetypes)) {
      await editor.command(`edit ${home.write(file, "a: 1\n")}`);
      expect(await editor.get("vim.bo.filetype"), file).toBe(filetype);
    }
  },
);

test("what a user's module says of a tool beats what Floe says", async () => {
  const editor = await bareHome(`${turnOn("go")}Ice.modules.a = { tools = { gofmt = { bin = "my-gofmt" } } }`).open();
  expect(await editor.get("require('floe').plan().formatters.go[1].bin")).toBe("my-gofmt");
});

test("sync and doctor count linters and debuggers only while lint and debug are on", async () => {
  const needs = async (on) => {
    const switches = ["lint", "debug"].map((name) => `Ice.modules.${name} = { enabled = ${on} }\n`).join("");
    const editor = await bareHome(turnOn("go") + "Ice.modules.lua.enabled = false\n" + switches).open();
    const rows = await editor.get("require('floe.language.needs').allNeeds(require('floe').plan())");
    return rows.map((need) => [need.bin, need.package]);
  };
  const always = [
    ["gofmt", undefined],
    ["gopls", "gopls"],
  ];
  expect(await needs(false)).toEqual(always);
  expect(await needs(true)).toEqual([["dlv", "delve"], always[0], ["golangci-lint", "golangci-lint"], always[1]]);
});
