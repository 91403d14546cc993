// Projects of several files, and what is done in each. In `at`, a file is opened and its first match is the cursor.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, inject } from "vitest";
import { NO_MACROS } from "./cases.ts";
import { addTools, python, pythonPackages } from "./support.ts";

const json = (value) => JSON.stringify(value);

/** A real virtual environment, which sees Debian's pytest, and has one package of its own. */
export function makeEnvironment(home, folder = ".venv") {
  expect(home.run(python, ["-m", "venv", "--without-pip", folder]).status).toBe(0);
  const ask = "import sysconfig; print(sysconfig.get_path('purelib'))";
  const packages = home.run(join(home.project, folder, "bin/python"), ["-c", ask]).stdout.trim();
  home.write(join(packages, "debian.pth"), `${pythonPackages}\n`);
  home.write(join(packages, "only_here.py"), "RATE = 2\n");
}

export function addPackages(home, ...names) {
  for (const name of names) {
    const owner = name === "vitest" ? "../.." : ".";
    home.write(`node_modules/${name}.txt`, "");
    symlinkSync(join(import.meta.dirname, owner, "node_modules", name), join(home.project, "node_modules", name));
  }
}

export const projects = [
  {
    language: "python",
    prepare: (home) => (addTools(home, "ruff"), makeEnvironment(home)),
    // pyright has no hints.
    custom: `Ice.modules.python.settings.server = "basedpyright"`,
    clients: ["basedpyright", "ruff"],
    files: {
      "pyproject.toml": `[tool.ruff.format]\nquote-style = "single"\n[tool.pytest.ini_options]\npythonpath = ["."]\n`,
      "shop/__init__.py": "",
      "shop/prices.py": "from only_here import RATE\n\n\ndef total(count: int) -> int:\n    return count * RATE\n",
      "shop/main.py": `import os\n\nfrom shop.prices import total\n\nresult = total(3)\nprint( "sum", result )\n`,
      "tests/test_prices.py": `from shop.prices import total\n\n\ndef test_other():\n    assert False\n\n\ndef test_total():\n    got = total(2)\n    assert got == 4\n`,
    },
    use: ["shop/main.py", "total(3)"],
    defined: "shop/prices.py",
    hint: /total\(count= ?3\)/,
    fix: { at: "os", title: "(F401): Remove", gone: /import os/ },
    formatted: /^print\('sum', result\)$/m,
    test: ["tests/test_prices.py", "assert got"],
    passed: /1 passed/,
  },
  {
    language: "typescript",
    clients: ["ts_ls"],
    files: {
      "package.json": json({ type: "module" }),
      "tsconfig.json": json({ compilerOptions: { module: "nodenext", noUnusedLocals: true, allowJs: true } }),
      "src/prices.js": "/** @param {number} count */\nexport function total(count) {\n  return count * 2;\n}\n",
      "src/main.ts": `import { total } from "./prices.js";\nconst unused = 1;\nexport const   result = total(3)\n`,
      "src/prices.test.js": `import assert from "node:assert";\nimport test from "node:test";\nimport { total } from "./prices.js";\ntest("other", () => assert.fail());\ntest("adds (up)", () => {\n  const got = total(2);\n  assert.equal(got, 4);\n});\n`,
    },
    use: ["src/main.ts", "total(3)"],
    defined: "src/prices.js",
    hint: /total\(count: ?3\)/,
    fix: { at: "unused", title: "Remove unused declaration", gone: /unused/ },
    formatted: /^export const result = total\(3\);$/m,
    test: ["src/prices.test.js", "assert.equal"],
    passed: /pass 1/,
  },
  {
    language: "go",
    prepare: (home) => addTools(home, "goimports"),
    clients: ["gopls"],
    files: {
      "go.mod": "module shop\n\ngo 1.21\n",
      "prices.go": "package main\n\nfunc total(count int) int {\n\treturn count * 2\n}\n",
      "main.go": `package main\n\nimport "os"\n\nfunc main() {\nfmt.Println( total(3) )\n}\n`,
      "prices_test.go": `package main\n\nimport "testing"\n\nfunc TestOther(t *testing.T) { t.Fail() }\n\nfunc TestTotal(t *testing.T) {\n\tgot := total(2)\n\tif got != 4 {\n\t\tt.Fail()\n\t}\n}\n`,
    },
    use: ["main.go", "total(3)"],
    defined: "prices.go",
    hint: /total\(count: ?3\)/,
    fix: { at: '"os"', title: "Organize Imports", gone: /"os"/ },

    formatted: /"fmt"[^]*\tfmt.Println\(total\(3\)\)/,
    test: ["prices_test.go", "if got"],
    passed: /PASS: TestTotal/,
  },
  {
    language: "rust",
    custom: NO_MACROS,
    prepare: (home) => addTools(home, "lldb-dap"),
    files: {
      "Cargo.toml": '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
      "src/prices.rs": `pub fn total(count: i32) -> i32 {\n    count * 2\n}\n\n#[test]\nfn other() {\n    panic!();\n}\n\n#[test]\nfn adds() {\n    let got = total(2);\n    assert_eq!(got, 4);\n}\n`,
      "src/main.rs": `mod prices;\nfn result() -> i32 {\n    return prices::total(3);\n}\nfn   main(){ result(); }\n`,
    },
    use: ["src/main.rs", "total(3)"],
    defined: "src/prices.rs",
    hint: /total\(count: ?3\)/,
    // Only clippy finds this.
    fix: { at: "return", title: "emove `return`", gone: /return/, diagnostic: /unneeded `return`/ },
    formatted: /^fn main\(\) \{\n {4}result\(\);/m,
    test: ["src/prices.rs", "assert_eq"],
    passed: /1 passed/,
  },
  {
    language: "cpp",
    clients: ["clangd"],
    prepare(home) {
      addTools(home, "lldb-dap");
      for (const name of ["cmake", "ctest", "make"])
        symlinkSync(join(inject("cmakePrefix"), "usr/bin", name), join(home.bin, name));
      const flags = ["-DCMAKE_EXPORT_COMPILE_COMMANDS=1", "-DCMAKE_BUILD_TYPE=Debug"];
      expect(home.run("cmake", ["-B", "out/debug", ...flags])).toMatchObject({ status: 0 });
    },
    files: {
      "CMakeLists.txt": `cmake_minimum_required(VERSION 3.20)\nproject(shop C)\ninclude_directories(include)\nadd_library(main OBJECT src/main.c)\nadd_executable(adds src/adds.c src/prices.c)\nenable_testing()\nadd_test(adds adds)\nadd_test(other false)\n`,
      "include/prices.h": "int total(int count);\n",
      "src/prices.c": `#include "prices.h"\nint total(int count) { return count * 2; }\n`,
      "src/main.c": `#include "prices.h"\nint   main(void) {\n  int result = total(3)\n  return result;\n}\n`,
      "src/adds.c": `#include "prices.h"\nint main(void) {\n  int got = total(2);\n  return got != 4;\n}\n`,
    },
    use: ["src/main.c", "total(3)"],
    defined: /prices\.[ch]$/,
    hint: /total\(count: ?3\)/,
    fix: { at: "return", title: "insert ';'", gone: /total\(3\)\n/ },
    formatted: /^int main\(void\) \{$/m,
    test: ["src/adds.c", "return got"],
    passed: /100% tests passed.* out of 1/,
  },
];
