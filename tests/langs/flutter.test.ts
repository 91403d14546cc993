// Dart's SDK is in neither npm nor Debian. `dart` here records its arguments and runs pyright, so that the real
// flutter-tools has a real server to start.
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, upstream } from "../support/home.ts";
import { quiet } from "../trust/support.ts";
import { ATTACHED, pyright } from "../support/languages.ts";

async function openDart({ plugins, flutter }) {
  const custom =
    "Ice.lsp.flutter.enabled = true\nIce.lsp.flutter.setup = { settings = { dart = { lineLength = 100 } } }";
  const home = new Home({ plugins, custom });
  const log = join(home.base, "log");
  home.program("dart", `[ "$1" = --version ] && exit 0\necho "$@" >> '${log}'\nexec '${pyright}' --stdio`);
  if (flutter) home.program("flutter", "exit 0");
  home.write("pubspec.yaml", "name: app\n");
  const editor = await home.open([home.write("lib/main.dart", "")]);
  await editor.poll(ATTACHED, { timeout: 90_000 }).toEqual(["dartls"]);
  await editor.command("edit lib/other.dart");
  await editor.poll(ATTACHED).toEqual(["dartls"]);
  await editor.command("enew | set filetype=dart | write lib/new.dart");
  await editor.poll(ATTACHED).toEqual(["dartls"]);
  await editor.expectClean();
  expect(home.read(log)).toBe("language-server --protocol=lsp\n");
  expect(await editor.get("vim.lsp.get_clients()[1].settings.dart.lineLength")).toBe(100);
  return editor.get("{ floe = vim.lsp.is_enabled('dartls'), commands = vim.fn.exists(':FlutterRun') == 2 }");
}

upstream("flutter-tools starts the server where there is a Flutter SDK", async () => {
  expect(await openDart({ plugins: true, flutter: true })).toEqual({ floe: false, commands: true });
});

upstream("Floe starts it for plain Dart", async () => {
  expect(await openDart({ plugins: true, flutter: false })).toEqual({ floe: true, commands: false });
});

test("Floe starts it when flutter-tools is absent", async () => {
  expect(await openDart({ plugins: [], flutter: true })).toEqual({ floe: true, commands: false });
});

upstream("saving a pubspec runs `pub get` only with trust", async () => {
  const home = new Home({ plugins: true, custom: "Ice.modules.dart.enabled = true" });
  const log = home.write(join(home.base, "log"), "");
  for (const name of ["dart", "flutter"]) home.program(name, `echo "$@" >> '${log}'`);
  const editor = await home.open([home.write("pubspec.yaml", "name: app\n")]);
  expect(await editor.get("require('floe').load('flutter-tools')")).toBe(true);
  await editor.command("silent write");
  await quiet(editor);
  expect(home.read(log)).not.toContain("pub get");
  await editor.command("Floe trust");
  await editor.command("silent write");
  await expect.poll(() => home.read(log)).toContain("pub get");
});
