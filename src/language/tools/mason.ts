// Installs tools through mason, which is loaded only for that.
import { later } from "../../base/deferred";
import { read } from "../../base/fs";
import { noticeMissing, progress } from "../../base/notice";
import { relyOn } from "../../base/patch";
import * as paths from "../../base/paths";
import { platform } from "../../base/platform";
import { isOffline, mirror, OFFLINE, state } from "../../base/state";
import { addOnce, Dict, entries } from "../../base/table";
import { pause, spawn, wait } from "../../base/job";
import { capture, firstLine } from "../../base/text";
import { isRunning } from "../../install/clone";
import { retrying } from "../../install/retry";
import { find, load, use } from "../../manager/registry";
import { afterInstalls } from "../../manager/missing";
import { pluginOpts } from "../../model/spec_values";
import { listenForReasons, superviseProcesses } from "./downloads";
import { findTool, forgiveMason } from "./find";
import type { Need } from "./need";
import { checkDownloader, checkPrerequisites, PackageSpec } from "./prerequisites";

interface Package {
  spec: PackageSpec;
  is_installed(this: Package): boolean;
  is_installing(this: Package): boolean;
  install(this: Package, options: object, done: (this: void, ok: boolean, result: unknown) => void): void;
}

interface Registry {
  refresh(this: void, done: (this: void, ok: boolean, result: unknown) => void): void;
  has_package(this: void, name: string): boolean;
  get_package(this: void, name: string): Package;
  get_all_package_specs(this: void): PackageSpec[];
  on(this: Registry, event: string, callback: (this: void) => void): void;
}

const NO_PACKAGE = "mason has no package";

/** Why mason cannot be asked to install anything, if it cannot. */
export function obstacle(): string | undefined {
  if (isOffline()) return OFFLINE;
  const mason = find("mason");
  if (!mason) return "mason is off or not installed";
  if (mirror() !== undefined && pluginOpts(mason.planned).registries === undefined) {
    return "a git mirror cannot serve mason's registry; set Ice.plugins.mason.opts.registries";
  }
  return undefined;
}

function findPackage(name: string): Package {
  const registry = use<Registry>("mason-registry");
  checkDownloader(use<{ current: { registries: string[] } }>("mason.settings").current.registries);
  const [refreshed, refusal] = pcall(retrying, "mason's registry", () => {
    const reasonFor = listenForReasons();
    const failure = wait<unknown>((done) =>
      vim.schedule(() => registry.refresh((ok, result) => done(ok ? undefined : result))),
    );
    if (failure !== undefined) error(reasonFor("registry") ?? vim.inspect(failure, { newline: " ", indent: "" }), 0);
  });
  // Users often key a server by its name in nvim-lspconfig.
  const known = registry.has_package(name)
    ? name
    : registry.get_all_package_specs().find((spec) => spec.neovim?.lspconfig === name)?.name;
  if (known !== undefined) return registry.get_package(known);
  error(refreshed ? `${NO_PACKAGE} ${name}` : `mason's registry: ${refusal}`, 0);
}

/** By force, past links and a lock that a dead install has left; but not past a live one's. */
function installOnce(item: Package): void {
  const { name } = item.spec;
  const holder = tonumber(read(`${paths.masonRoot()}/staging/${name}.lock`)[0]);
  const reasonFor = listenForReasons();
  const failure = wait<unknown>((done) =>
    vim.schedule(() => {
      const finish = (ok: boolean, result: unknown): void => done(ok ? undefined : (result ?? "failed"));
      const [started, refusal] = pcall(() =>
        item.install({ force: holder === undefined || !isRunning(holder) }, finish),
      );
      if (!started) done(refusal);
    }),
  );
  if (failure === undefined) return;
  if (tostring(failure).includes("platform is unsupported"))
    error(`mason has no ${name} for ${platform.name}; install it with your system's package manager`, 0);
  error(`${reasonFor(`/${name}`) ?? firstLine(tostring(failure))}; :MasonLog has more`, 0);
}

/** Installs a package and waits for it. Raises with the cause. */
export function installPackage(name: string): void {
  const cause = obstacle();
  if (cause !== undefined) error(cause, 0);
  if (!load("mason", `install ${name}`)) error("mason did not load", 0);
  const item = findPackage(name);
  if (item.is_installing()) {
    while (item.is_installing()) pause(100);
    if (item.is_installed()) return;
  }
  checkPrerequisites(item.spec);
  retrying(`mason's ${capture(item.spec.source.id, "^pkg:(%w+)")}`, () => installOnce(item));
}

interface Request {
  needs: Need[];
  callbacks: (() => void)[];
}

/** By package. Each is tried once in a session, and its request stays until its programs are there. */
const requests: Dict<Request> = {};

/** Calls those whose program has arrived, whoever installed it. */
function deliver(): void {
  for (const [, { needs, callbacks }] of entries(requests)) {
    if (needs.some((need) => findTool(need.bin) !== undefined))
      for (const job of callbacks.splice(0)) later("tools", job);
  }
}

/** For a mason that the user's own `config` has set up. */
export function forgetRegistries(): void {
  relyOn("mason: sources", () => {
    const registry = use<Record<"sources" | "system_sources", { list: unknown[] }>>("mason-registry");
    [registry.sources.list, registry.system_sources.list] = [[], []];
  });
}

/** So that a package from `:Mason` comes alive too. */
export function watchInstalls(): void {
  superviseProcesses();
  use<Registry>("mason-registry").on("package:install:success", () => vim.schedule(deliver));
}

function refuse(need: Need, cause: string): void {
  noticeMissing(`tool ${need.bin}`, `${need.bin} is missing, so ${need.cost} (${firstLine(cause)}). See :Floe doctor`);
}

function fulfil(name: string, { needs }: Request): void {
  // A server's need speaks for a formatter's of the same package.
  const loudest = (): Need => needs.find((need) => !need.quiet) ?? (needs[0] as Need);
  const cause = loudest().package === undefined ? `${NO_PACKAGE} for it` : obstacle();
  if (cause !== undefined) return loudest().quiet ? undefined : refuse(loudest(), cause);
  load("mason", `install ${name}`);
  spawn(() => {
    progress(`tool ${name}`, `installing ${name}`);
    const [ok, message] = pcall(installPackage, name);
    progress(`tool ${name}`);
    const need = loudest();
    // conform has formatters that are no program at all.
    if (!ok) return need.quiet && vim.startswith(message, NO_PACKAGE) ? undefined : refuse(need, message);
    for (const { bin } of needs) forgiveMason(bin);
    if (!need.anyProgram && findTool(need.bin) === undefined)
      refuse(need, `mason installed ${name}, which has no such program that runs`);
    deliver();
  });
}

export function request(need: Need, arrived?: () => void): void {
  if (state.shell) return;
  const name = need.package ?? need.bin;
  const earlier = requests[name];
  const entry = (requests[name] ??= { needs: [], callbacks: [] });
  const news = !entry.needs.some(({ bin, quiet }) => bin === need.bin && quiet === need.quiet);
  if (news) entry.needs.push(need);
  if (arrived) addOnce(entry.callbacks, arrived);
  // An earlier, quiet request may have passed over an obstacle that this one has to tell of.
  const unheard = news && !need.quiet && (need.package === undefined || obstacle() !== undefined);
  if (!earlier || unheard) afterInstalls(() => fulfil(name, entry), ["mason"]);
}
