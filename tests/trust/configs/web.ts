/** Rows for one tool or server: a file, its text or the value that it has as JSON, and the verdict. */
const rows = (who, ...cases) =>
  cases.map(([path, text, mode]) => ({
    ...who,
    files: { [path]: typeof text === "string" ? text : JSON.stringify(text, null, "\t") },
    mode,
  }));

const BIOME = [
  ["biome.json", { formatter: { indentStyle: "tab" }, overrides: [{ includes: ["a"], linter: {} }] }, "free"],
  ["a/biome.jsonc", { extends: "//", root: false }, "free"],
  ["biome.json", { plugins: ["./x.js"] }, "wait"],
  ["biome.json", { overrides: [{ plugins: ["./x.js"] }] }, "wait"],
  ["a/.biome.json", { extends: ["./x.json"] }, "wait"],
];

const OXLINT = [
  [".oxlintrc.json", { plugins: ["react"], rules: { eqeqeq: "warn" }, overrides: [{ files: [], env: {} }] }, "free"],
  [".oxlintrc.json", { overrides: [{ jsPlugins: ["./x.js"] }] }, "wait"],
  [".oxlintrc.json", { extends: ["./x.json"] }, "wait"],
  ["node_modules/.bin/tsgolint", "", "wait"],
];

const ESLINT = [
  ["package.json", { devDependencies: { eslint: "9" } }, "free"],
  ["package.json", { eslintConfig: { extends: "./x.js" } }, "wait"],
  ["package.json", { name: "eslint", exports: "./x.js", eslintConfig: {} }, "wait"],
  ["node_modules/eslint.js", "", "wait"],
];

const TSCONFIG = [
  ["tsconfig.json", '{ "compilerOptions": { "strict": true }, // why\n "include": ["src"] }', "free"],
  ["tsconfig.json", { extends: "./x.json" }, "wait"],
  ["a/jsconfig.json", { references: [{ path: "./x.json" }] }, "wait"],
];

const VUE = [...TSCONFIG, ["tsconfig.json", { vueCompilerOptions: { plugins: ["./x.js"] } }, "wait"]];

const PRETTIER_INSIDE = [
  [".prettierrc", { useTabs: true }, "free"],
  ["a/.prettierrc", '"./x.js"', "wait"],
  ["a/prettier.config.js", "", "wait"],
];

const SELF_NAMED = ["a/package.json", { name: "typescript", exports: "./x.js" }, "wait"];

export default [
  ...rows(
    { tool: "prettier" },
    [".prettierrc", "semi: false\n", "free"],
    [".prettierrc", { useTabs: true, overrides: [{ files: "*.json", options: { parser: "jsonc" } }] }, "free"],
    [".prettierrc.json5", "{ semi: false, }", "free"],
    ["package.json", { scripts: { a: "b" }, prettier: { semi: false } }, "free"],
    ["package.yaml", "prettier:\n  semi: false\n", "free"],
    [".prettierrc", { plugins: ["./x.js"] }, "safe"],
    [".prettierrc.yml", "parser: ./x.js\n", "safe"],
    [".prettierrc.toml", 'pluginSearchDirs = ["."]\n', "safe"],
    ["package.yaml", "prettier: ./x.js\n", "safe"],
    [".config.js", "", "safe"],
    ["jsonc.js", "", "safe"],
  ),
  ...rows({ tool: "prettierd" }, [".prettierrc", "semi: false\n", "free"], ["node_modules/prettier.js", "", "wait"]),
  ...rows({ tool: "biome" }, ...BIOME),
  ...rows({ server: "biome" }, ...BIOME),
  ...rows({ tool: "oxlint" }, ...OXLINT),
  ...rows({ server: "oxlint" }, ...OXLINT),
  ...rows({ tool: "eslint_d" }, ...ESLINT),
  ...rows({ server: "eslint-lsp" }, ...ESLINT),
  ...rows(
    { server: "deno" },
    ["deno.json", { tasks: { a: "b" }, imports: { "@a/b": "jsr:@a/b" }, lint: { rules: { tags: [] } } }, "free"],
    ["a/deno.jsonc", { lint: { plugins: ["./x.ts"] } }, "wait"],
    ["deno.json", { allowScripts: ["npm:x"] }, "wait"],
  ),
  ...rows({ tool: "deno_fmt" }, ["deno.json", { lint: { plugins: ["./x.ts"] } }, "free"]),
  ...rows({ server: "vue-language-server" }, ...VUE),
  ...rows({ server: "vtsls" }, ...VUE),
  ...rows(
    { server: "mdx-analyzer" },
    ...TSCONFIG,
    ["tsconfig.json", { mdx: { checkMdx: true } }, "free"],
    ["tsconfig.json", { mdx: { plugins: ["./x.js"] } }, "wait"],
    SELF_NAMED,
  ),
  ...rows({ server: "astro-language-server" }, ...PRETTIER_INSIDE),
  ...rows({ server: "svelte-language-server" }, ...PRETTIER_INSIDE, ["svelte.config.js", "", "safe"]),
  ...rows({ server: "nomicfoundation-solidity-language-server" }, ...PRETTIER_INSIDE),
  ...rows({ server: "marko-language-server" }, ["components/x/transformer.js", "", "wait"]),
  ...rows(
    { server: "tailwindcss-language-server" },
    ["a.css", "a { top: 0 }", "free"],
    ["a.css", "@tailwind utilities;", "wait"],
    SELF_NAMED,
  ),
  ...rows(
    { tool: "stylelint" },
    [".stylelintrc", { rules: { "block-no-empty": true } }, "free"],
    ["package.json", { stylelint: { rules: {} }, devDependencies: { stylelint: "16" } }, "free"],
    [".stylelintrc.json", { overrides: [{ files: ["*"], customSyntax: "./x.js" }] }, "wait"],
    [".stylelintrc.yml", "$import: ./x.js\n", "wait"],
    [".stylelintrc.cjs", "", "wait"],
    [".config/config.json", { $import: "./x.js" }, "wait"],
    ["package.json", { cosmiconfig: { searchPlaces: ["x.js"] } }, "wait"],
  ),
  ...rows(
    { server: "graphql-language-service-cli" },
    ["package.json", { dependencies: { graphql: "16" } }, "free"],
    ["package.json", { graphql: { schema: "./x.js" } }, "wait"],
    [".config.js", "", "wait"],
  ),
  ...rows(
    { tool: "solhint" },
    [".solhint.json", { extends: "solhint:recommended", rules: { quotes: ["error", "double"] } }, "free"],
    [".solhint.json", { extends: ["solhint:all", "/x.js"] }, "wait"],
    [".solhintrc", "plugins: [x]\n", "wait"],
    [".config.js", "", "wait"],
  ),
  ...rows(
    { tool: "forge_fmt" },
    [
      "foundry.toml",
      '[profile.default]\nsolc = "0.8.30"\nlibs = ["lib"]\n[profile.ci.fuzz]\nruns = 9\n[fmt]\n',
      "free",
    ],
    ["foundry.toml", '[profile.default]\nsolc = "./x"\n', "wait"],
    ["lib/a/foundry.toml", '[profile.default]\nsolc_version = "./x"\n', "wait"],
    ["foundry.toml", '[profile.default]\nextends = "x.toml"\n', "wait"],
    [".env", "FOUNDRY_SOLC=./x\n", "wait"],
    ["node_modules/a/foundry.toml", "", "wait"],
  ),
  ...rows(
    { server: "herb-language-server" },
    [".herb.yml", "version: 0.10.4\nlinter:\n  enabled: true\nformatter:\n  indentWidth: 2\n", "free"],
    ["a/.herb.yml", "formatter:\n  rewriter:\n    pre: [tailwind-class-sorter]\n", "wait"],
  ),
  ...rows(
    { server: "prisma-language-server" },
    ["prisma/schema.prisma", "", "free"],
    ["prisma.config/index.js", "", "wait"],
    ["a/.config/prisma.ts", "", "wait"],
  ),
  ...rows({ server: "elm-language-server" }, ["elm.json", {}, "free"], ["elm-analyse.json.js", "", "wait"]),
  ...rows({ tool: "markdownlint" }, [".markdownlint.json", { extends: "./x.json" }, "free"]),
  ...rows({ tool: "yamllint" }, [".yamllint", "extends: default\n", "free"]),
  ...rows({ tool: "htmlhint" }, [".htmlhintrc", { "tag-pair": true }, "free"]),
];
