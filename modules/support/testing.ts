import { Dict, isInstalled, plan, setupPlugin, tables, use } from "../../src/api";

const PLAIN = {
  icons: {
    passed: "✓",
    failed: "✗",
    running: "…",
    skipped: "-",
    unknown: "?",
    watching: "w",
    test: "·",
    notify: "!",
    dir: "/",
    file: "·",
    namespace: "·",
  },
};

export function setup(opts: { adapters?: object[] }, wanted: Dict<object | false>): void {
  const adapters = [...(opts.adapters ?? [])];
  for (const [name, options] of tables().entries(wanted)) {
    if (options === false || (plan().allPlugins[name] && !isInstalled(name))) continue;
    const adapter = use<(this: void, options: object) => object | undefined>(name);
    adapters.push((next(options)[0] === undefined ? undefined : adapter(options)) ?? adapter);
  }
  // For its helper process it opens this editor to every local user, on a TCP port. It can parse without one.
  use<{ init(this: void): void }>("neotest.lib.subprocess").init = () => {};
  setupPlugin("neotest", { ...vim.tbl_deep_extend("force", Ice.icons ? {} : PLAIN, opts), adapters });
}
