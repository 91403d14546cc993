// For each test runner, a project with a test that passes and one that fails, on the line that has HERE.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { addPackages, makeEnvironment } from "./projects.ts";
import { addTools } from "./support.ts";

const PYTHON = "def total(count):\n    return 10 // count  # HERE\n";
const SCRIPT = "export function total(count) {\n  if (!count) throw new RangeError('no count'); // HERE\n}\n";
const suite = (head, it) =>
  `${head}\ndescribe("sums (all)", () => {\n  ${it}("good", () => {\n    total(1);\n  });\n  ${it}("bad", () => {\n    total(0);\n  });\n});\n`;

const linked = (name, program) => (home, folder) => {
  addPackages(home, name);
  home.write(`${folder}/node_modules/.bin/README`, "");
  symlinkSync(join(import.meta.dirname, program), join(home.project, folder, "node_modules/.bin", name));
};

const python = {
  language: "python",
  source: "src/shop/prices.py",
  test: "tests/unit/test_prices.py",
  broken: "def (:",
};
const script = {
  language: "typescript",
  source: "src/prices.js",
  test: "test/unit/prices.test.js",
  says: /no count/,
  broken: "const = ;",
};
const IMPORT = `import { total } from "../../src/prices.js";`;

export function addCmake(home) {
  for (const name of ["cmake", "ctest", "make"])
    symlinkSync(join(inject("cmakePrefix"), "usr/bin", name), join(home.bin, name));
}

export const loops = [
  {
    ...python,
    runner: "pytest",
    prepare: (home, folder) => makeEnvironment(home, `${folder}/.venv`),
    files: {
      "pyproject.toml": `[tool.pytest.ini_options]\npythonpath = ["src"]\n`,
      "src/shop/prices.py": PYTHON,
      "src/other/prices.py": "",
      "tests/unit/shop/test_prices.py": `import pytest\nfrom shop.prices import total\n\nclass TestSums:\n    def test_good(self):\n        total(1)\n\n    @pytest.mark.parametrize("count", [0])\n    def test_bad(self, count):\n        total(count)\n`,
    },
    test: "tests/unit/shop/test_prices.py",
    says: /ZeroDivisionError/,
    builds: true,
  },
  {
    ...python,
    runner: "unittest",
    files: {
      "setup.py": "",
      "shop/prices.py": PYTHON,
      "tests/unit/test_prices.py": `import unittest\nfrom shop.prices import total\n\nclass Sums(unittest.TestCase):\n    def test_good(self):\n        """With a text."""\n        print(total(1))\n\n    def test_bad(self):\n        total(0)\n`,
    },
    source: "shop/prices.py",
    says: /ZeroDivisionError/,
  },
  {
    ...script,
    runner: "Vitest",
    prepare: linked("vitest", "../../node_modules/.bin/vitest"),
    files: {
      "package.json": '{ "type": "module" }',
      [script.source]: SCRIPT,
      [script.test]: suite(`import { describe, it } from "vitest";\n${IMPORT}`, "it"),
    },
  },
  {
    ...script,
    runner: "Jest",
    prepare: linked("jest", "node_modules/.bin/jest"),
    files: {
      "package.json": '{ "jest": {} }',
      [script.source]: `exports.total = ${SCRIPT.replace("export ", "")}`,
      [script.test]: suite(`const { total } = require("../../src/prices.js");`, "test"),
    },
  },
  {
    ...script,
    runner: "node:test",
    files: {
      "package.json": '{ "type": "module" }',
      [script.source]: SCRIPT,
      [script.test]: suite(`import { describe, it } from "node:test";\n${IMPORT}`, "it"),
    },
  },
  {
    ...script,
    runner: "Deno",
    files: {
      "deno.json": "{}",
      [script.source]: SCRIPT,
      [script.test]: `${IMPORT}\nDeno.test("good", () => {\n  total(1);\n});\nDeno.test("bad", () => {\n  total(0);\n});\n`,
    },
  },
  {
    runner: "Go",
    language: "go",
    files: {
      "go.mod": "module shop.example/all\n\ngo 1.21\n",
      "other/prices_test.go": "package other\n",
      "shop/prices.go": "package shop\n\nfunc total(count int) int {\n\treturn count * 2\n}\n",
      "shop/prices_test.go": `package shop\n\nimport "testing"\n\nfunc TestGood(t *testing.T) {\n\tt.Log(total(1))\n}\n\nfunc TestBad(t *testing.T) {\n\tt.Log("only a note")\n\tfor range []int{1} {\n\t\tt.Run(t.Name(), func(t *testing.T) { t.Error("no count") }) // HERE\n\t}\n}\n`,
    },
    source: "shop/prices.go",
    test: "shop/prices_test.go",
    says: /no count/,
    broken: "var a int = nowhere",
    builds: true,
  },
  {
    runner: "Cargo",
    language: "rust",
    prepare: (home) => addTools(home, "rustdoc"),
    files: {
      "Cargo.toml": '[workspace]\nmembers = ["shop"]\nresolver = "2"\n',
      "shop/Cargo.toml": '[package]\nname = "my-shop"\nversion = "0.1.0"\nedition = "2021"\n',
      "shop/src/lib.rs": "pub mod prices;\n",
      "shop/src/prices.rs": `pub fn total(count: i32) {\n    assert!(count > 0, "no count"); // HERE\n}\n\n#[cfg(test)]\nmod tests {\n    #[test]\n    fn good() {\n        super::total(1);\n    }\n\n    #[test]\n    fn bad() {\n        super::total(0);\n    }\n}\n`,
    },
    source: "shop/src/prices.rs",
    test: "shop/src/prices.rs",
    says: /no count/,
    broken: "const A: i32 = nowhere;",
    builds: true,
  },
  {
    runner: "CTest",
    language: "cpp",
    prepare: addCmake,
    files: {
      "CMakeLists.txt": `cmake_minimum_required(VERSION 3.20)\nproject(shop C)\nenable_testing()\nadd_library(prices src/prices.c)\nadd_subdirectory(tests)\n`,
      "tests/CMakeLists.txt": `add_executable(check test_prices.c)\nadd_executable(more more.c)\ntarget_link_libraries(check prices)\ntarget_link_libraries(more prices)\nadd_test(NAME good COMMAND check)\nadd_test(NAME bad COMMAND more)\n`,
      "src/prices.c": "#include <assert.h>\nvoid total(int count) {\n  assert(count > 0); // HERE\n}\n",
      "tests/test_prices.c": "void total(int);\nint main(void) {\n  total(1);\n}\n",
      "tests/more.c": "void total(int);\nint main(void) {\n  total(0);\n}\n",
    },
    source: "src/prices.c",
    test: "tests/test_prices.c",
    says: /count > 0/,
    broken: "int a = nowhere;",
    builds: true,
    marks: "✓",
  },
];
