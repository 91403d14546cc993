// The programs that mason will run to install a package, and that the package needs to start.
import { relyOn } from "../../base/patch";
import { platform } from "../../base/platform";
import { run } from "../../base/process";
import { addOnce, Dict, entries, isTable } from "../../base/table";
import { capture, matches } from "../../base/text";
import { use } from "../../manager/registry";
import { neutralFolder } from "../../trust/gate";

export const COMPILERS = ["cc", "gcc", "clang", "cl"];

export interface PackageSpec {
  name: string;
  source: { id: string };
  bin?: Dict<string>;
  neovim?: { lspconfig?: string };
}

/** A package's source, as mason has chosen it for this platform. */
interface Source {
  downloads?: { out_file: string }[];
  asset?: { bin?: unknown };
  build?: object;
}

interface Compiler {
  parse(this: void, spec: PackageSpec, options: object): { get_or_nil(this: unknown): { source: Source } | undefined };
}

/** Any one program of a choice will do. */
type Choice = string[];

const DOWNLOADER = ["curl", "wget"];
const PYTHON = ["python3", "python"];

const BY_ECOSYSTEM: Dict<Choice[]> = {
  cargo: [["cargo"], COMPILERS],
  composer: [["composer"]],
  gem: [["gem"]],
  golang: [["go"]],
  luarocks: [["luarocks"]],
  npm: [["npm"], ["node"]],
  nuget: [["dotnet"]],
  opam: [["opam"]],
  pypi: [PYTHON],
};

const BY_ARCHIVE: [pattern: string, program: string][] = [
  ["%.zip$", "unzip"],
  ["%.vsix$", "unzip"],
  ["%.tar%.?%w*$", "tar"],
  ["%.gz$", "gzip"],
  ["%.bz2$", "bzip2"],
  ["%.xz$", "xz"],
  ["%.zst$", "zstd"],
];

const BY_LAUNCHER: Dict<Choice> = {
  dotnet: ["dotnet"],
  "java-jar": ["java"],
  node: ["node"],
  php: ["php"],
  python: PYTHON,
  ruby: ["ruby"],
};

function choicesFor(spec: PackageSpec): Choice[] {
  const choices = [...(BY_ECOSYSTEM[capture(spec.source.id, "^pkg:(%w+)") ?? ""] ?? [])];
  const parsed = relyOn("mason: parse", () =>
    use<Compiler>("mason-core.installer.compiler").parse(spec, {}).get_or_nil(),
  );
  const source = parsed?.source ?? {};
  // On Windows, mason falls back on PowerShell for all of these.
  if (!platform.windows) {
    if (source.build) choices.push(["bash"]);
    for (const { out_file: file } of source.downloads ?? []) {
      choices.push(DOWNLOADER);
      for (const [pattern, program] of BY_ARCHIVE) if (matches(file, pattern)) choices.push([program]);
    }
  }
  const launchers = [...entries(spec.bin).map(([, target]) => target), isTable(source.asset) && source.asset.bin];
  for (const launcher of launchers) {
    const choice = typeof launcher === "string" ? BY_LAUNCHER[capture(launcher, "^([%w-]+):") ?? ""] : undefined;
    if (choice) choices.push(choice);
  }
  return choices;
}

export function hasAny(choice: Choice): boolean {
  return choice.some((program) => vim.fn.executable(program) === 1);
}

/** Raises, naming every program that the package needs and this machine lacks. */
export function checkPrerequisites(spec: PackageSpec): void {
  const missing: string[] = [];
  for (const choice of choicesFor(spec)) {
    if (!hasAny(choice)) addOnce(missing, choice === COMPILERS ? "a C compiler" : table.concat(choice, " or "));
  }
  if (missing.length > 0) error(`${spec.name} needs ${table.concat(missing, " and ")} on PATH`, 0);
  if (!vim.startswith(spec.source.id, "pkg:pypi")) return;
  // Debian and Ubuntu package this apart.
  const makesEnvironments = (python: string): boolean =>
    run([python, "-I", "-c", "import venv, ensurepip"], { cwd: neutralFolder() }).ok;
  if (!PYTHON.some((python) => makesEnvironments(python)))
    error(`${spec.name} needs Python's venv module; on Debian and Ubuntu, install python3-venv`, 0);
}

/** Raises if one of these registries is a download, and nothing here can make one. */
export function checkDownloader(registries: string[]): void {
  if (platform.windows || hasAny(DOWNLOADER) || !registries.some((id) => vim.startswith(id, "github:"))) return;
  error("mason needs curl or wget on PATH", 0);
}
