// Installs tools through mason, which is loaded only for that.
import { use } from "../api";
import { pluginOpts } from "../manager/configure";
import { OFFLINE } from "../manager/clone";
import { find, load } from "../manager/registry";
import { afterInstalls } from "../manager/upkeep";
import { isOffline, mirror, state } from "../state";
import { noticeMissing, progress } from "../ui/notice";
import type { Dict } from "../util/table";
import { spawn, wait } from "../util/task";
import { firstLine } from "../util/text";
import type { Need } from "./tools";

interface Package {
  is_installing(this: Package): boolean;
  install(this: Package, options: object, done: (this: void, ok: boolean, result: unknown) => void): void;
}

interface Registry {
  refresh(this: void, done: (this: void, ok: boolean, result: unknown) => void): void;
  has_package(this: void, name: string): boolean;
  get_package(this: void, name: string): Package;
}

/** Why mason cannot be asked to install anything, if it cannot. */
export function obstacle(): string | undefined {
  if (isOffline()) return OFFLINE;
  const mason = find("mason");
  if (!mason) return "mason is off or not installed";
  if (mirror() !== undefined && pluginOpts(mason).registries === undefined) {
    return "a git mirror cannot serve mason's registry; set Ice.plugins.mason.opts.registries";
  }
  return undefined;
}

/** Installs a package and waits for it. Raises with the cause. */
export function installPackage(name: string): void {
  const cause = obstacle();
  if (cause !== undefined) error(cause, 0);
  if (!load("mason", `install ${name}`)) error("mason did not load", 0);
  const registry = use<Registry>("mason-registry");
  const refusal = wait<unknown>((done) =>
    vim.schedule(() => registry.refresh((ok, result) => done(ok ? undefined : result))),
  );
  if (!registry.has_package(name)) {
    error(
      refusal === undefined
        ? `mason has no package ${name}`
        : `mason's registry: ${vim.inspect(refusal, { newline: " ", indent: "" })}`,
      0,
    );
  }
  const item = registry.get_package(name);
  if (item.is_installing()) error(`mason is already installing ${name}`, 0);
  const failure = wait<unknown>((done) =>
    vim.schedule(() => item.install({}, (ok, result) => done(ok ? undefined : (result ?? "failed")))),
  );
  if (failure !== undefined) error(tostring(failure), 0);
}

/** Those waiting for each package. A package is tried once in a session. */
const requests: Dict<(() => void)[]> = {};

export function request(need: Need, arrived?: () => void): void {
  const name = need.package ?? need.bin;
  const asked = requests[name] !== undefined;
  const callbacks = (requests[name] ??= []);
  if (arrived) callbacks.push(arrived);
  if (asked || state.shell) return;
  const refuse = (cause: string): void =>
    noticeMissing("tools", `${need.bin} is missing, so ${need.cost} (${firstLine(cause)}). See :Floe doctor`);
  afterInstalls(() => {
    const cause = need.package === undefined ? "mason has no package for it" : obstacle();
    if (cause !== undefined) return need.quiet ? undefined : refuse(cause);
    spawn(() => {
      progress(name, `installing ${name}`);
      const [ok, message] = pcall(installPackage, name);
      progress(name);
      if (!ok) return refuse(message);
      for (const callback of callbacks) vim.schedule(callback);
    });
  });
}
