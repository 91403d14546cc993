// What JavaScript's tools run of a project. Several languages share these tools.
import { CodeFile, tools } from "../../../src/api";

type Rules = (string | CodeFile)[];

/** A list's keys, at the top of a config and again below `prefix`. */
const alsoBelow = (prefix: string, keys: string): string => `${keys} ${string.gsub(keys, "%S+", `${prefix}.%0`)[0]}`;

/** For a server, which reads the configs of the whole project. */
export function anywhere(rule: string | CodeFile): CodeFile {
  return typeof rule === "string" ? { file: `**/${rule}` } : { ...rule, file: `**/${rule.file}` };
}

/** The part of package.json that a tool reads. With no harmless keys, any content counts. */
const inPackage = (within: string, harmless = ""): CodeFile => ({ file: "package.json", within, harmless });

/** What cosmiconfig 8 reads before the config of any tool that uses it. Each is code, or can name some. */
const COSMICONFIG_8: Rules = [".config.*js", ".config.json", ".config.ts", ".config.y*ml", inPackage("cosmiconfig")];

const COSMICONFIG: Rules = [
  ...COSMICONFIG_8,
  ...["*js", "json", "*ts", "y*ml"].map((extension) => `.config/config.${extension}`),
  { ...inPackage("cosmiconfig"), file: "package.yaml" },
];

/** By `exports`, a project can stand in for a package of any name. */
const EXPORTS = inPackage("exports");

/** The packages that a server would load from the project in place of its own. */
export const PACKAGES: Rules = ["**/node_modules", ".pnp.*js", anywhere(EXPORTS)];

const PARSERS =
  "acorn|angular|babel|babel-flow|babel-ts|css|espree|flow|glimmer|graphql|html|json|json-stringify|json5|jsonc|less|" +
  "lwc|markdown|mdx|meriyah|scss|typescript|vue|yaml";

// Prettier's own options, and the style options of common plugins. Version 2 loads a parser that it lacks as a module.
const PRETTIER_OPTIONS = `arrowParens bracketSameLine bracketSpacing checkIgnorePragma embeddedLanguageFormatting
  endOfLine experimentalOperatorPosition experimentalTernaries htmlWhitespaceSensitivity insertPragma
  jsxBracketSameLine jsxSingleQuote objectWrap printWidth proseWrap quoteProps rangeEnd rangeStart requirePragma semi
  singleAttributePerLine singleQuote tabWidth trailingComma useTabs vueIndentScriptAndStyle editorconfig explicitTypes
  svelteAllowShorthand svelteBracketNewLine svelteIndentScriptAndStyle svelteSortOrder svelteStrictMode
  parser=${PARSERS}`;

function prettierConfigs(): CodeFile[] {
  const harmless = `$schema overrides.files overrides.excludeFiles ${alsoBelow("overrides.options", PRETTIER_OPTIONS)}`;
  return [
    { file: "prettier.config.*" },
    { file: ".prettierrc.*js" },
    { file: ".prettierrc.*ts" },
    { file: ".prettierrc", harmless, format: "yaml" },
    ...["json*", "y*ml", "toml"].map((extension) => ({ file: `.prettierrc.${extension}`, harmless })),
    inPackage("prettier", harmless),
    { file: "package.yaml", within: "prettier", harmless },
  ];
}

/** The program, of any version: 3.0 uses cosmiconfig 8, and 2 takes the parser jsonc for a module of the project. */
export const prettier = (): Rules => [...prettierConfigs(), ...COSMICONFIG_8, "jsonc", "jsonc.js", "jsonc.node"];

/** For a server that has Prettier inside, and formats any file of the project. */
export const prettierInServer = (waits = false): Rules =>
  prettierConfigs().map((rule) => ({ ...anywhere(rule), waits }));

export const ESLINT: Rules = [
  "eslint.config.*",
  ".eslintrc*",
  inPackage("eslintConfig"),
  "node_modules/eslint",
  "node_modules/eslint.*",
  ".pnp.*js",
  EXPORTS,
];

export function oxlint(): Rules {
  const harmless = `$schema categories ignorePatterns options settings overrides.files overrides.excludeFiles
    ${alsoBelow("overrides", "env globals plugins rules")}`;
  const checkers = ["*tsgolint*", ".bin/tsgolint*", ".bin/tsrs*"].map((name) => `node_modules/${name}`);
  return ["oxlint.config.*", { file: ".oxlintrc*", harmless }, ...checkers];
}

export function biome(): Rules {
  const sections = "assist css files formatter graphql grit html javascript json linter markdown organizeImports yaml";
  // "//" is the config at the top of the repository.
  const harmless = `$schema extends=// root tailwind vcs overrides.ignore overrides.include overrides.includes
    ${alsoBelow("overrides", sections)}`;
  return ["**/biome.json*", "**/.biome.json*"].map((file) => ({ file, harmless }));
}

export function deno(): Rules {
  const harmless = `$schema bench catalog catalogs compile compilerOptions coverage deploy description exclude exports fmt
    importMap imports jsrDepsInNodeModules license links lint.exclude lint.files lint.include lint.report lint.rules
    lock minimumDependencyAge name nodeModulesDir patch permissions preferPackageJson publish scopes tasks test
    unstable vendor version workspace`;
  return [{ file: "**/deno.json*", harmless }];
}

/** A server's plugins may be named in a tsconfig, and in any file that its `extends` or `references` lead to. */
export function tsconfigs(more = ""): Rules {
  const harmless = `$schema buildOptions compileOnSave compilerOptions display exclude files include ts-node
    typeAcquisition watchOptions ${more}`;
  return ["**/tsconfig*.json", "**/jsconfig*.json"].map((file) => ({ file, harmless }));
}

export const vue = (): Rules => [...tsconfigs(), { file: "**/*.vue", has: "@plugins" }, "node_modules/typescript"];

export const graphql = (): Rules => [
  ...COSMICONFIG,
  "graphql.config.*",
  ".graphqlrc*",
  ".graphqlconfig*",
  inPackage("graphql"),
];

/** A linter's configs, as cosmiconfig finds them. Those that are not data are never understood, so they count. */
function linterConfigs(name: string, harmless: string): Rules {
  return [
    ...COSMICONFIG,
    `${name}.config.*`,
    `.config/${name}rc*`,
    { file: `.${name}rc`, harmless, format: "yaml" },
    { file: `.${name}rc.*`, harmless },
    inPackage(name, harmless),
  ];
}

export function stylelint(): Rules {
  const options = `allowEmptyInput configurationComment defaultSeverity ignoreDisables ignoreFiles languageOptions quiet
    reportDescriptionlessDisables reportInvalidScopeDisables reportNeedlessDisables reportUnscopedDisables rules`;
  return linterConfigs("stylelint", `$schema overrides.files overrides.name ${alsoBelow("overrides", options)}`);
}

export function solhint(): Rules {
  const harmless = "$schema excludedFiles extends=solhint:recommended|solhint:all rules";
  return [...linterConfigs("solhint", harmless), { file: ".solhint.json", harmless }];
}

/** Has typescript-language-server use the TypeScript that was installed with it, or else the user's `tsc`. */
export function ownTypeScript(program: string | undefined): object | undefined {
  const { nodePackage, findOwn: ownTool } = tools;
  const folder = nodePackage("typescript", program) ?? nodePackage("typescript", ownTool("tsc"));
  const path = `${folder}/lib/tsserver.js`;
  // Given a path that is not there, it would fall back on the project's.
  return folder !== undefined && vim.uv.fs_stat(path) ? { init_options: { tsserver: { path } } } : undefined;
}

/** Config for a server that does not start unless it is told where TypeScript is: in the project, or else beside it. */
export function withTypeScript(program: string): object {
  function tell(_: unknown, config: vim.lsp.Config): void {
    const { typescript } = config.init_options as { typescript: { tsdk?: string } };
    const { find: findTool, nodePackage } = tools;
    const folder =
      nodePackage("typescript", config.root_dir as string | undefined) ?? nodePackage("typescript", findTool(program));
    if (folder !== undefined) typescript.tsdk ??= `${folder}/lib`;
  }
  return { init_options: { typescript: {} }, before_init: tell };
}
