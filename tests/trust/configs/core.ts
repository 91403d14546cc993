const json = JSON.stringify;

/** Rows for one server or tool and one file: each text with the mode that it gets. */
const rows = (who, file, modes) =>
  Object.entries(modes).flatMap(([mode, texts]) => texts.map((text) => ({ ...who, files: { [file]: text }, mode })));

const [LUA, RUST, CLANGD] = ["lua-language-server", "rust", "clangd"].map((server) => ({ server }));
const CRATE = '[package]\nname = "a"\nversion = "0.1.0"\n';
const database = (command) => json([{ directory: "/a", file: "a.c", command }], null, 2);

export default [
  ...[".luarc.json", ".luarc.jsonc"].flatMap((file) =>
    rows(LUA, file, {
      free: [
        json({ $schema: "x", "runtime.version": "Lua 5.4", "diagnostics.globals": ["vim"] }),
        json({ "Lua.workspace.checkThirdParty": false, "Lua.workspace.library": ["a"], "Lua.hint.enable": true }),
        json({ workspace: { checkThirdParty: "Disable", library: ["plugin"] }, runtime: { version: "LuaJIT" } }),
        `// a comment\n${json({ Lua: { diagnostics: { disable: ["lowercase-global"] } } })}`,
      ],
      wait: [
        json({ "workspace.checkThirdParty": "Ask", "workspace.userThirdParty": ["addons"] }),
        json({ "Lua.workspace.userThirdParty": ["addons"] }),
        json({ Lua: { workspace: { userThirdParty: ["addons"] } } }),
        json({ "Lua.workspace": { userThirdParty: ["addons"] } }),
        '{ "workspace.\\u0075serThirdParty": ["addons"] }',
        json({ "runtime.plugin": "a.lua" }),
        json({ "runtime.meta": "/a" }),
        json({ "runtime.fileEncoding": "/../../a" }),
      ],
    }),
  ),

  ...[".neocmake.toml", ".neocmakelint.toml"].flatMap((file) =>
    rows({ server: "neocmakelsp" }, file, {
      free: ['command_case = "lower_case"\nline_max_words = 100\nenable_external_cmake_lint = false\n'],
      wait: ['[format]\nprogram = "./a"\n', 'format = { program = "./a" }\n', "enable_external_cmake_lint = true\n"],
    }),
  ),
  { server: "neocmakelsp", files: { __cmake_systeminformation: "" }, mode: "wait" },
  ...rows({ tool: "gersemi" }, ".gersemirc", {
    free: ["line_length: 100\ndefinitions: [cmake]\nextensions: []\n"],
    wait: ["extensions: [./a.py]\n", "extensions:\n  - a\n"],
  }),

  ...rows({ tool: "black" }, "pyproject.toml", {
    free: ['[project]\nname = "a"\n', "[tool.black]\nline-length = 99\nskip_string_normalization = true\n"],
    safe: ['[tool.black]\ncache-dir = "a"\n', '[tool.black]\n"--cache_dir" = "a"\n'],
  }),
  ...rows({ server: "basedpyright" }, "pyproject.toml", {
    free: ['[tool.basedpyright]\ntypeCheckingMode = "all"\nreportAny = false\n'],
    safe: ['[tool.basedpyright]\nbaselineFile = "../a"\n', '[tool.pyright]\nextends = "a.json"\n'],
  }),
  ...rows({ server: "basedpyright" }, "pyrightconfig.json", {
    free: [json({ include: ["src"] })],
    safe: [json({ baselineFile: "../a" })],
  }),
  { server: "basedpyright", files: { ".venv/bin/python": "" }, mode: "wait" },
  ...rows({ tool: "flake8" }, ".flake8", {
    free: ["[flake8]\nmax-line-length = 99\nextend-ignore =\n  E203\n"],
    safe: ["[flake8:local-plugins]\nextension = X = a:B\n"],
  }),
  ...rows({ tool: "mypy" }, "mypy.ini", {
    free: ["[mypy]\nstrict = True\n[mypy-a.*]\nignore_missing_imports = True\n"],
    safe: ["[mypy]\nplugins = a.py\n", "[mypy]\npython_executable = ./a\n", "[mypy]\njunit_xml = ../a\n"],
  }),
  ...rows({ tool: "mypy" }, "pyproject.toml", {
    free: ['[tool.mypy]\nwarn_unused_ignores = true\n[[tool.mypy.overrides]]\nmodule = "a"\n[tool.a]\nplugins = []\n'],
    safe: ['[tool.mypy]\nplugins = ["a"]\n', "[tool.mypy]\ninstall_types = true\n"],
  }),

  ...rows({ tool: "golangcilint" }, ".golangci.yml", {
    free: [
      'version: "2"\nrun:\n  timeout: 5m\nlinters:\n  enable:\n    - revive\n  settings:\n    gci:\n      custom-order: true\n',
      "linters-settings:\n  gocritic:\n    enabled-tags: [style]\nissues:\n  exclude-rules:\n    - path: _test\\.go\n",
    ],
    safe: [
      "linters:\n  settings:\n    custom:\n      a:\n        path: a.so\n",
      "linters-settings:\n  custom:\n    a:\n      path: a.so\n",
      "issues:\n  new-from-rev: --output=a\n",
      "issues:\n  fix: true\n",
      "run:\n  enable-build-vcs: true\n",
      "output:\n  formats:\n    text:\n      path: ../a\n",
    ],
  }),

  ...rows(RUST, "Cargo.toml", {
    free: [
      `${CRATE}description = "a build tool"\n[dependencies]\n[[bin]]\nname = "b"\n[profile.release]\nlto = true\n`,
    ],
    safe: [
      `${CRATE}build = "a.rs"\n`,
      `${CRATE}[dependencies]\na = "1"\n`,
      `${CRATE}[dependencies.a]\npath = "a"\n`,
      `${CRATE}[lib]\nproc-macro = true\n`,
      `${CRATE}[lib]\ncrate-type = ["proc-macro"]\n`,
      '[workspace]\nmembers = ["node_modules/a"]\n',
    ],
  }),
  ...[RUST, { tool: "rustfmt" }].flatMap((who) =>
    ["rust-toolchain", "rust-toolchain.toml"].flatMap((file) =>
      rows(who, file, {
        free: ['# see a/b\n[toolchain]\nchannel = "1.80"\ncomponents = [\n  "clippy",\n]\n'],
        wait: ['[toolchain]\npath = "a"\n', 'toolchain = { path = "a" }\n', "/a/b\n"],
      }),
    ),
  ),
  ...rows(RUST, "rust-toolchain", { free: ["nightly-2024-01-01\n"], wait: ["../a\n"] }),

  ...rows(CLANGD, "compile_flags.txt", {
    free: ["", "-xc++\n-std=c++20\n-Wall\n-I\ninclude\n-DA=1\n"],
    safe: ["-xhip\n--offload-arch=native\n-Bbin\n", "-MJ\n../a\n", "-fopenmp-targets=nvptx64\n", "@a\n"],
  }),
  ...rows(CLANGD, "build/compile_commands.json", {
    free: [
      database('/usr/bin/c++ -DA=\\"b\\" -I/a -isystem /b -O2 -g -std=gnu++17 -fPIC -march=native -o a.o -c /a/a.c'),
      database("ccache cc -Wall -fdiagnostics-color=always -MD -MQ a.o -MF a.o.d -pthread -c ../a.c"),
      json([{ directory: "/a", file: "a.c", arguments: ["cc", "-Iinclude", "a.c"] }]),
    ],
    safe: [
      database("cc --amdgpu-arch-tool=./a a.c"),
      database("cc '-'\"M\"\\J a a.c"),
      database("cc --target=x86_64-amd-amdhsa -mcpu=native a.c"),
      database("cc --config=a.cfg a.c"),
      database("cc -target amdgcn -mcpu=native a.c"),
      database("cc -gen-cdb-fragment-path a a.c"),
      database("clang-cl /clang:-MJa a.c"),
      database("amdgcn-amd-amdhsa-clang -mcpu=native a.c"),
      database("bin/clang a.c"),
      database("ccache /proc/self/cwd/clang a.c"),
      '[{ "command": "cc -MJ a", "command": "cc" }]',
      '[{ "command": "cc \\u002dMJ a" }]',
      "[{ command: cc -MJ a }]",
    ],
  }),
  ...rows(CLANGD, "sub/.clangd", {
    free: [
      "CompileFlags:\n  Add: [-Wall, -std=c++20]\n  Remove:\n    - -mabi=lp64\n    - -W*\n  CompilationDatabase: build\n",
      "CompileFlags:\n  # -B\n  Add: -Wall\nDiagnostics:\n  ClangTidy:\n    Remove: modernize-*\n",
    ],
    wait: [
      "CompileFlags:\n  Add: [-xhip,--offload-arch=native]\n",
      'CompileFlags:\n  Add: "\\x2dMJa"\n',
      "CompileFlags:\n  Remove:\n    - -g\n    - cc\n",
      "CompileFlags:\n  Compiler: bin/clang\n",
      "CompileFlags:\n  CompilationDatabase: node_modules/a\n",
    ],
  }),
  { tool: "cppcheck", files: { "cppcheck.cfg": json({ addons: ["a.py"] }) }, mode: "wait" },
];
