// What of a project rustup, cargo and rust-analyzer would run, and how the server does without.
import { CodeFile, texts } from "../../../src/api";

/** The older file is TOML, or else only a toolchain's name. */
function hasMoreThanNames(text: string): boolean {
  let [rest] = string.gsub(`\n${text}`, "\n%s*#[^\n]*", "\n");
  for (const key of ["channel", "components", "targets", "profile"]) [rest] = string.gsub(rest, `\n *${key} *=`, "\n");
  return texts.matches(rest, "[^%w%s_.,\"'%[%]-]");
}

export const TOOLCHAIN: CodeFile[] = [
  { file: "**/rust-toolchain.toml", within: "toolchain", harmless: "channel components targets profile", waits: true },
  { file: "**/rust-toolchain", has: (text) => hasMoreThanNames(text), waits: true },
];

const PACKAGE = `authors autobenches autobins autoexamples autolib autotests categories default-run description
  documentation edition exclude homepage include keywords license license-file metadata name publish readme repository
  resolver rust-version version`;

const TARGETS = ["lib", "bin", "example", "test", "bench"].map(
  (kind) => string.gsub("name path doc doctest test bench harness required-features", "%S+", `${kind}.%0`)[0],
);

/** Any dependency or member may bring a build script or a macro. */
const MANIFEST = `${string.gsub(PACKAGE, "%S+", "package.%0")[0]} badges features lints dependencies= dev-dependencies=
  workspace.resolver ${TARGETS.join(" ")}
  lib.crate-type=lib|rlib|cdylib|staticlib profile.*.codegen-units profile.*.debug profile.*.debug-assertions
  profile.*.incremental profile.*.inherits profile.*.lto profile.*.opt-level profile.*.overflow-checks profile.*.panic
  profile.*.strip`;

export const SERVER: (string | CodeFile)[] = [
  ...TOOLCHAIN,
  { file: "**/.cargo/config*", waits: true },
  { file: "**/*rust-analyzer.toml", waits: true },
  { file: "**/*rust-project.json", waits: true },
  "**/build.rs",
  { file: "**/Cargo.toml", harmless: MANIFEST },
];

type Handler = (this: void, ...args: unknown[]) => unknown[];

export function safeMode(): object {
  const settings = { cargo: { buildScripts: { enable: false } }, procMacro: { enable: false }, checkOnSave: false };
  // `:RustAnalyzer reloadSettings` and its like replace a running client's settings.
  const answer: Handler = (...args) => {
    const usual = (vim.lsp as unknown as { handlers: Record<string, Handler> }).handlers["workspace/configuration"];
    return (usual?.(...args) ?? []).map((given) =>
      vim.tbl_deep_extend("force", type(given) === "table" ? (given as object) : {}, settings),
    );
  };
  return {
    init_options: settings,
    settings: { "rust-analyzer": settings },
    handlers: { "workspace/configuration": answer },
  };
}
