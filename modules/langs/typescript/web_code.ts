// What JavaScript's tools run of a project. Several languages share these tools.
import { CodeFile, json, tables, texts, tools } from "../../../src/api";

type Rules = (string | CodeFile)[];

const PARSERS =
  " acorn angular babel babel-flow babel-ts css espree flow glimmer graphql html json json-stringify json5 jsonc less " +
  "lwc markdown mdx meriyah scss typescript vue yaml ";

/** Prettier loads a module for a config that is only a string, for each plugin, and for a parser that is not its own. */
function namesModule(value: unknown, top = true): boolean {
  if (!tables().isTable(value)) return top;
  return tables()
    .listOrNamed(value as unknown[])
    .some(
      ([key, item]) =>
        key === "plugins" ||
        key === "pluginSearchDirs" ||
        (key === "parser" && !PARSERS.includes(` ${tostring(item)} `)) ||
        namesModule(item, false),
    );
}

function isPrettierCode(text: string, path: string): boolean {
  const { matches } = texts();
  const [value, failure] = json().parseJsonc(text, 16);
  // In YAML, which .prettierrc may be, what looks like a comment of JSON's is text.
  const plainJson = !failure && !matches(text, "//") && !matches(text, "/%*[^.*/]");
  if (plainJson) return value !== undefined && namesModule(value);
  const [content] = string.gsub(`\n${text}`, "\n%s*#[^\n]*", "");
  const mapping = vim.endswith(path, ".toml") || matches(content, "^%s*%a+:%s") || matches(content, "^%s*{");
  const suspect = ["plugin", "parser", "\\", "!!", "%z"].some((word) => matches(content, word));
  return suspect || (!mapping && matches(content, "%S"));
}

function packageHasPrettierCode(text: string): boolean {
  const [manifest, failure] = json().parseJsonc(text, 64);
  const config = tables().isTable(manifest) ? (manifest as { prettier?: unknown }).prettier : undefined;
  return failure !== undefined || (config !== undefined && namesModule(config));
}

/** `prefix` is "**" and a slash for a server, which formats any file of the project. */
export function prettier(prefix = "", waits = false): CodeFile[] {
  const rules: CodeFile[] = [
    { file: "prettier.config.*" },
    { file: ".prettierrc.*js" },
    { file: ".prettierrc.*ts" },
    { file: ".prettierrc*", has: isPrettierCode },
    { file: "package.json", has: packageHasPrettierCode },
    { file: "package.yaml", has: "prettier" },
  ];
  return rules.map((rule) => ({ ...rule, file: prefix + rule.file, waits }));
}

/** What cosmiconfig reads before the config of any tool that uses it. */
export const COSMICONFIG: Rules = [
  ".config/config.*js",
  ".config/config.*ts",
  { file: "package.json", has: "cosmiconfig" },
];

/** The packages that a server would load from the project in place of its own. */
export const PACKAGES: Rules = ["**/node_modules", ".pnp.*js"];

export function vue(): Rules {
  // Vue's plugins may be named in any file that a tsconfig leads to, and in a comment of a component.
  const has = ["vueCompilerOptions", "extends", "references"];
  return [
    { file: "**/tsconfig*.json", has },
    { file: "**/jsconfig*.json", has },
    { file: "**/*.vue", has: "@plugins" },
    "node_modules/typescript",
  ];
}

/** Has typescript-language-server use the TypeScript that was installed with it, or else the user's `tsc`. */
export function ownTypeScript(program: string | undefined): object | undefined {
  const { nodePackage, ownTool } = tools();
  const folder = nodePackage("typescript", program) ?? nodePackage("typescript", ownTool("tsc"));
  const path = `${folder}/lib/tsserver.js`;
  // Given a path that is not there, it would fall back on the project's.
  return folder !== undefined && vim.uv.fs_stat(path) ? { init_options: { tsserver: { path } } } : undefined;
}

/** Config for a server that does not start unless it is told where TypeScript is: in the project, or else beside it. */
export function withTypeScript(program: string): object {
  function tell(_: unknown, config: vim.lsp.Config): void {
    const { typescript } = config.init_options as { typescript: { tsdk?: string } };
    const { findTool, nodePackage } = tools();
    const folder =
      nodePackage("typescript", config.root_dir as string | undefined) ?? nodePackage("typescript", findTool(program));
    if (folder !== undefined) typescript.tsdk ??= `${folder}/lib`;
  }
  return { init_options: { typescript: {} }, before_init: tell };
}

/** For a server, which reads the configs of the whole project. */
export function anywhere(rule: string | CodeFile): CodeFile {
  return typeof rule === "string" ? { file: `**/${rule}` } : { ...rule, file: `**/${rule.file}` };
}
