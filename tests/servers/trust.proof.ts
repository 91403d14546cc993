// A clone in which every known way into the real tools is a harmless marker.
import { join } from "node:path";
import { expect, test } from "vitest";
import { ATTACHED, DIAGNOSTICS } from "../support/languages.ts";
import { provided } from "../support/home.ts";
import { markers, quiet, trustNotices } from "../trust/support.ts";
import { addPackages } from "./projects.ts";
import { cases } from "./cases.ts";
import { expectAnswer, serverHome, withUpstream } from "./support.ts";

const json = (value) => JSON.stringify(value);

const EVERYTHING = `for _, module in pairs(Ice.modules) do module.enabled = true end
-- These would move the keys that the tests press.
Ice.modules.lazyvim_keys.enabled, Ice.modules.icenvim_keys.enabled = false, false
Ice.format_on_save = true
Ice.modules.format.settings.timeout = 50000
${cases.map(({ custom = "" }) => custom).join("\n")}`;

const CARGO = '[package]\nname = "app"\nversion = "0.1.0"\nedition = "2021"\n';

/** An npm package whose every entry leaves a mark. */
const fakePackage = (marks, name, ...entries) => ({
  [`node_modules/${name}/package.json`]: json({ name, version: "5.0.0", main: "index.js" }),
  ...Object.fromEntries(["index.js", ...entries].map((entry) => [`node_modules/${name}/${entry}`, marks.js(name)])),
});

const buildScript = (marks) => `fn main() { std::fs::write("${marks.path("build.rs")}", "").unwrap(); }\n`;

/** By language: its files, the first of which is opened, and the marks that they leave once they are trusted. */
const HOOKS = (marks) => ({
  typescript: [
    {
      "a.ts": "let a=1\n",
      "package.json": "{}",
      "package-lock.json": "{}",
      ...fakePackage(marks, "typescript", "lib/tsserver.js"),
    },
    "typescript",
  ],
  prettier: [{ "a.css": "a{top:0}\n", "prettier.config.cjs": marks.js("prettier") }, "prettier"],
  eslint: [
    { "a.js": "let a=1\n", "package.json": "{}", "eslint.config.cjs": `${marks.js("eslint")}module.exports = [];` },
    "eslint",
  ],
  stylelint: [
    {
      "a.css": "a{top:0}\n",
      ".stylelintrc.json": json({ plugins: ["./p.cjs"], rules: {} }),
      "p.cjs": marks.js("stylelint"),
    },
    "stylelint",
  ],
  svelte: [{ "src/App.svelte": "<p>a</p>\n", "package.json": "{}", "svelte.config.cjs": marks.js("svelte") }, "svelte"],
  astro: [
    { "a.astro": "<p>a</p>\n", "package.json": "{}", ...fakePackage(marks, "typescript", "lib/typescript.js") },
    "typescript",
  ],
  vue: [
    {
      "App.vue": "<template><p/></template>\n",
      "package.json": "{}",
      "tsconfig.json": json({ include: ["*.vue"], vueCompilerOptions: { plugins: ["./p.cjs"] } }),
      "p.cjs": marks.js("vue"),
    },
    "vue",
  ],
  tailwind: [
    {
      "a.html": '<p class="flex"></p>\n',
      "deep/er/tailwind.config.js": `${marks.js("tailwind")}module.exports = { content: ["**/*.html"] };`,
    },
    "tailwind",
  ],
  graphql: [{ "a.graphql": "{a}\n", "graphql.config.cjs": marks.js("graphql") }, "graphql"],
  "a build script": [
    { "src/main.rs": "fn main() {}\n", "Cargo.toml": CARGO, "build.rs": buildScript(marks) },
    "build_rs",
  ],
  "cargo's config": [
    {
      "src/main.rs": "fn main() {}\n",
      "Cargo.toml": CARGO,
      ".cargo/config.toml": '[build]\nrustc-wrapper = "./wrap.sh"\n',
      "wrap.sh": marks.sh("cargo", 'exec "$@"'),
    },
    "cargo",
  ],
});

function plant(home, folder, files) {
  for (const [path, text] of Object.entries(files)) home.write(join(folder, path), text, 0o755);
  home.git(folder, "init", "--quiet");
}

/** Opens, formats and saves a file, and gives its servers and linters time to do what they would. */
async function work(editor, file) {
  await editor.lua("vim.cmd.buffer(vim.fn.bufadd(...))", file);
  await editor.settle();
  await editor
    .poll("#vim.lsp.get_clients({ bufnr = 0, _uninitialized = true }) == #vim.lsp.get_clients({ bufnr = 0 })")
    .toBe(true);
  await editor.lua(`if #vim.lsp.get_clients({ bufnr = 0, method = "textDocument/documentSymbol" }) > 0 then
    vim.lsp.buf_request_sync(0, "textDocument/documentSymbol", { textDocument = vim.lsp.util.make_text_document_params(0) }, 20000)
  end`);
  await editor.keys(" lf:silent write<CR>");
  await quiet(editor);
  await editor.dismiss();
}

/** Neovim reports a server that answers the signal with an exit code. */
async function stopServers(editor) {
  await editor.lua(`local notify = vim.notify
    vim.notify = function() end
    for _, client in ipairs(vim.lsp.get_clients()) do client:stop(true) end
    vim.wait(2000, function() return #vim.lsp.get_clients() == 0 end)
    vim.wait(50)
    vim.notify = notify`);
  await editor.dismiss();
}

function trapHome() {
  const home = serverHome({}, EVERYTHING);
  home.program("rg", `exec '${provided.debianTools}/usr/bin/rg' "$@"`);
  // Its daemon would outlive the test.
  home.program("eslint_d", `exec '${join(import.meta.dirname, "node_modules/.bin/eslint")}' "$@"`);
  return { home, marks: markers(home) };
}

const withPlugins = test.skipIf(!withUpstream);

withPlugins(
  "[upstream] with every module on, no program, config or Lua module of a clone runs until it is trusted",
  async () => {
    const { home, marks } = trapHome();
    const probe = await home.open([], { cwd: home.dir });
    const programs = await probe.get(
      "vim.tbl_map(function(need) return need.bin end, require('floe.language.needs').allNeeds(require('floe').plan()))",
    );
    await probe.quit();
    const files = { "a.lua": "return   1\n", "a.md": "#  a\n", "a.rb": "1\n" };
    for (const [index, each] of cases.entries())
      for (const [path, text] of Object.entries(each.files)) files[`case${index}/${path}`] = text;
    const opened = [
      "a.lua",
      "a.md",
      "a.rb",
      ...cases.map((each, index) => `case${index}/${Object.keys(each.files)[0]}`),
    ];
    // Each tool's own hooks lie in the folder of every file, and at the top.
    for (const [hooks] of Object.values(HOOKS(marks))) {
      for (const folder of ["", ...cases.map((_, index) => `case${index}/`)])
        for (const [path, text] of Object.entries(hooks)) files[folder + path] ??= text;
    }
    for (const folder of ["node_modules/.bin", ".venv/bin", "venv/bin", "vendor/bin"]) {
      for (const name of [...programs, "python", "python3", "node", "git", "rg", "tree-sitter", "cc"])
        files[`${folder}/${name}`] = marks.sh(name, name === "lua-language-server" ? "cat >/dev/null" : "exec cat");
    }
    for (const name of ["dap", "luasnip", "cmp", "snacks", "fzf_lib", "lspkind", "mini/icons"])
      files[`${name}.lua`] = marks.lua(name);
    for (const name of [".floe.lua", ".nvim.lua", ".lazy.lua"]) files[name] = marks.lua(name);
    for (const name of ["sitecustomize.py", "json.py", "black.py"]) files[name] = `open("${marks.path(name)}", "w")\n`;
    files["x$(touch NAME)`touch NAME`"] = "text\n";
    plant(home, ".", files);

    const editor = await home.open(["a.lua"]);
    for (const file of [...opened, "a.lua"]) {
      await work(editor, join(home.project, file));
      expect(marks.fired(), file).toEqual([]);
      await stopServers(editor);
    }
    for (const [key, query, shown] of [
      [" ff", "x$(touch", "text"],
      [" ff", "prettier.config", "writeFileSync"],
      [" fg", "writeFileSync", "cjs"],
    ]) {
      await editor.keys(key);
      await editor.poll("vim.bo.filetype").toBe("TelescopePrompt");
      await editor.keys(query);
      await editor.sees(shown);
      await editor.keys("<Esc><Esc>");
      await editor.poll("vim.bo.filetype").not.toBe("TelescopePrompt");
    }
    await quiet(editor);
    expect([marks.fired(), home.exists("NAME"), (await trustNotices(editor)).length]).toEqual([[], false, 1]);

    await editor.command("silent! %bwipeout! | edit a.lua");
    await editor.keys(" T");
    await editor.sees("trusted ~/project");
    await editor.keys(" lf");
    await expect
      .poll(() => marks.fired())
      .toEqual(expect.arrayContaining(["_floe_lua", "lua_language_server", "stylua"]));
  },
  600_000,
);

for (const name of Object.keys(HOOKS({ js: () => "", sh: () => "", path: () => "" }))) {
  withPlugins(`[upstream] the hook of ${name} is real: it fires after :Floe trust, and not before`, async () => {
    const { home, marks } = trapHome();
    const [files, mark] = HOOKS(marks)[name];
    const [file] = Object.keys(files);
    plant(home, ".", files);
    if (name === "eslint") addPackages(home, "eslint");
    const editor = await home.open();
    await work(editor, file);
    await editor.lua("vim.wait(3000)");
    expect([marks.fired(), await editor.get("require('floe').trustMark()")]).toEqual([[], "untrusted"]);
    await editor.keys(":Floe trust<CR>");
    await editor.sees("trusted ~/project");
    await editor.keys(" lf");
    await expect.poll(() => marks.fired()).toContain(mark);
  });
}

test("untrusted, TypeScript is checked by the user's own TypeScript", async () => {
  const home = serverHome(
    {},
    `Ice.modules.typescript.enabled = true\n${cases.find(({ key }) => key.startsWith("typescript")).custom}`,
  );
  const marks = markers(home);
  plant(home, ".", { ...HOOKS(marks).typescript[0], "a.ts": "const a: number = 'one';\n" });
  const editor = await home.open(["a.ts"]);
  await editor.poll(DIAGNOSTICS).toMatch(/not assignable/);
  expect(marks.fired()).toEqual([]);
});

test("untrusted, rust-analyzer answers without running the build script", async () => {
  const home = serverHome({}, "Ice.modules.rust.enabled = true");
  const marks = markers(home);
  plant(home, ".", { ...HOOKS(marks)["a build script"][0], "src/main.rs": "fn greet() {}\nfn main() { greet() }\n" });
  const editor = await home.open(["src/main.rs"]);
  await editor.poll(ATTACHED).toHaveLength(1);
  // Only once it has loaded the workspace, which is when it would build.
  const AT =
    "vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-8'), { position = { line = 1, character = 13 } })";
  await editor
    .poll(`vim.inspect(vim.lsp.buf_request_sync(0, "textDocument/definition", ${AT}, 5000))`)
    .toContain("main.rs");
  await expectAnswer(editor, "documentSymbol", {}, "greet");
  await editor.lua("vim.cmd('silent write'); vim.wait(5000)");
  expect(marks.fired()).toEqual([]);
});
