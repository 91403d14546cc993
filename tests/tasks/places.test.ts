// What real tools print, through the pane and into the quickfix list.
import { expect, test } from "vitest";
import { Home, npmTools } from "../support/home.ts";
import { LISTED, nextPlace, told } from "../support/tasks.ts";

const ODD = "a (b), it's: 1 ü";
const BAD_C = "int first(void) { int unused; return 0; }\nint second(void) { return nowhere; }\n";

/** A command, its files, and how the list starts. */
const CASES = [
  [
    `make -C "${ODD}"`,
    { [`${ODD}/Makefile`]: "all:\n\tcc -Wall -c a.c\n", [`${ODD}/a.c`]: BAD_C, "a.c": "\n\n" },
    [/^a \(b\).*\/a\.c:2 .*nowhere/, /^a \(b\).*\/a\.c:1 .*unused/],
  ],
  [
    "make -s -f quiet.mk",
    { "quiet.mk": "all:\n\tcd deep/er && cc -c ../b.c\n", "deep/b.c": BAD_C, "deep/er/x": "" },
    [/^deep\/b\.c:2 /],
  ],
  [
    `python3 "${ODD}/main.py"`,
    { [`${ODD}/main.py`]: "import json\ndef load():\n    json.loads('{')\nload()\n" },
    [/main\.py:3 json.*JSONDecodeError/, /main\.py:4 /, /json\/decoder\.py:\d+ /],
  ],
  ["python3 broken.py", { "broken.py": "a = 1\ndef (:\n" }, [/^broken\.py:2 SyntaxError/]],
  [
    `node "${ODD}/main.mjs"`,
    {
      [`${ODD}/main.mjs`]: 'import { fail } from "lib";\nfunction go() {\n  fail();\n}\ngo();\n',
      "node_modules/lib/package.json": '{ "type": "module", "main": "index.js" }',
      "node_modules/lib/index.js": "export function fail() {\n  throw new TypeError('no good');\n}\n",
    },
    [/main\.mjs:3 TypeError: no good/, /main\.mjs:5 /, /^node_modules\/lib\/index\.js:2 /],
  ],
  ...["true", "false"].map((pretty) => [
    `tsc --noEmit --lib es5 --pretty ${pretty} "${ODD}/t.ts"`,
    { [`${ODD}/t.ts`]: "\nconst a: string = 1;\n" },
    [/t\.ts:2 TS2322/],
  ]),
  [
    "eslint lint.js",
    { "eslint.config.mjs": 'export default [{ rules: { "no-var": "error" } }];', "lint.js": "\nvar a;\n" },
    [/^lint\.js:2 Unexpected var/],
  ],
  ["bash script.sh", { "script.sh": "true\nnowhere\n" }, [/^script\.sh:2 nowhere: command not found/]],
  ["perl die.pl", { "die.pl": "\ndie 'no good';\n" }, [/^die\.pl:2 no good$/]],
  ["printf 'u.c:1:good:PASS\\nu.c:2:bad:FAIL: no\\n'; false", { "u.c": "\n\n" }, [/^u\.c:2 bad:FAIL/]],
  ["echo 'at 12:30:45, localhost:80 and gone.c:3: error'; false", {}, []],
];

test("errors and traces become places, the user's own first, wherever the tool has run", async () => {
  const home = new Home({ custom: "Ice.trust = true\nIce.modules.language_hint.enabled = false", path: [npmTools] });
  home.commit(".", { "README.md": "", ...Object.assign({}, ...CASES.map(([, files]) => files)) });
  const editor = await home.open(["README.md"], { width: 60, height: 24 });
  for (const [command, , first] of CASES) {
    await editor.lua(
      "local command = ... _G.go = function() require('floe').tasks.contextFor(0).run(vim.uv.cwd(), { 'sh', '-c', command }) end",
      command,
    );
    await told(editor, ":lua go()<CR>", /sh has failed/);
    const listed = await editor.get(LISTED);
    expect(listed.slice(0, first.length || 1), command).toEqual(first.map((each) => expect.stringMatching(each)));
    if (first.length > 0) await nextPlace(editor);
    if (first.length > 0)
      expect(listed[0]).toContain(`${await editor.get("vim.fn.expand('%:t') .. ':' .. vim.fn.line('.')")} `);
  }
  await editor.expectClean();
});
