import { expect, test } from "vitest";
import { ATTACHED, DIAGNOSTICS } from "../support/languages.ts";
import { cases } from "./cases.ts";
import { expectAnswer, PATIENT, serverHome, withUpstream } from "./support.ts";

test.each(cases)("$key", async (proof) => {
  const { key, files, custom = "", diagnostic, symbol, completion, formatted } = proof;
  const clients = withUpstream ? proof.clients : (proof.fallbackClients ?? proof.clients);
  const home = serverHome(files, `Ice.lsp["${key}"].enabled = true\n${PATIENT}\n${custom}`);
  proof.prepare?.(home);
  if (proof.trusted) home.floe("trust");
  const editor = await home.open([Object.keys(files)[0]]);
  await editor.poll(ATTACHED).toEqual(clients);

  expect(diagnostic ?? symbol ?? completion).toBeDefined();
  if (diagnostic) await editor.poll(DIAGNOSTICS).toMatch(diagnostic);
  if (symbol) await expectAnswer(editor, "documentSymbol", {}, symbol);
  if (completion) {
    const [line, character, label] = completion;
    await expectAnswer(editor, "completion", { position: { line, character } }, label);
  }
  if (formatted) {
    const text = async () => (await editor.lines()).join("\n");
    expect(await text()).not.toMatch(formatted);
    await editor.keys(" lf");
    await expect.poll(text).toMatch(formatted);
  }
  expect(await editor.get("#vim.lsp.get_clients({ _uninitialized = true })")).toBe(clients.length);
  expect(await editor.get("require('floe').trustMark()")).toBe("");
  await editor.expectClean();
});

test.skipIf(!withUpstream)("[upstream] Bash's server leaves shellcheck to nvim-lint when that is on", async () => {
  for (const linting of [true, false]) {
    const plugin = linting ? `Ice.plugins.mine = { "mfussenegger/nvim-lint", lazy = true }` : "";
    const editor = await serverHome({ "run.sh": "" }, `Ice.modules.bash.enabled = true\n${plugin}`).open(["run.sh"]);
    await editor.poll(ATTACHED).toEqual(["bashls"]);
    expect(await editor.get("vim.lsp.get_clients()[1].settings.bashIde.shellcheckPath")).toBe(linting ? "" : null);
  }
});
