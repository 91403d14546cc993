import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** Harmless stand-ins for a project's code. Each leaves a file with its name in a folder outside the project. */
export function markers(home) {
  const folder = join(home.base, "marks");
  home.write(join(folder, ".keep"), "");
  const path = (name) => join(folder, name.replace(/\W/g, "_"));
  return {
    path,
    sh: (name, rest = "") => `#!/bin/sh\ntouch '${path(name)}'\n${rest}\n`,
    js: (name) => `require("fs").writeFileSync("${path(name)}", "");\n`,
    lua: (name) => `io.open("${path(name)}", "w"):close()\n`,
    fired: () => readdirSync(folder).filter((name) => name !== ".keep"),
    has: (name) => existsSync(path(name)),
  };
}

/** Waits until a notice would have come: they are gathered for a moment. */
export async function quiet(editor) {
  await editor.settle();
  await editor.lua("vim.wait(600)");
  await editor.settle();
}

export const trustNotices = async (editor) =>
  (await editor.notices()).filter((line) => /not trusted|held back|did not run/i.test(line));

export const asRoot = process.getuid?.() === 0;
