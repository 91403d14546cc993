import {
  askForTrust,
  Dict,
  inBuffer,
  isInstalled,
  isTrusted,
  load,
  patch,
  plan,
  PlannedModule,
  relyOn,
  setupPlugin,
  tables,
  use,
} from "../../../src/api";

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
  for (const [name, options] of tables.entries(wanted)) {
    if (options === false || (plan().allPlugins[name] && !isInstalled(name))) continue;
    const adapter = use<(this: void, options: object) => object | undefined>(name);
    adapters.push((next(options)[0] === undefined ? undefined : adapter(options)) ?? adapter);
  }
  patch<Dict<Call>>("neotest: subprocess", "neotest.lib.subprocess", "init", () => () => {});
  setupPlugin("neotest", { ...opts, adapters }, PLAIN);
}

/** Whether the user has made neotest their own, by an adapter, an adapter's options or a spec. */
function isChosen(adapters: Dict<object | false>): boolean {
  const { theirs, fragments = [] } = plan().allPlugins.neotest ?? {};
  const isOwn = ([name, options]: [string, object | false]): boolean =>
    options !== false && (next(options)[0] !== undefined || (name !== "neotest-python" && name !== "neotest-vitest"));
  const hasAdapters = fragments.some(
    ({ opts }) => typeof opts === "function" || vim.tbl_get(opts ?? {}, "adapters") !== undefined,
  );
  return theirs === true || hasAdapters || tables.entries(adapters).some((each) => isOwn(each));
}

/** Who ran the last test, and so has its output. */
let ranLast: boolean | undefined;

/** Whether neotest does a task of the test keys here. If so, it is loaded. */
export function takesOver(task: string, adapters: Dict<object | false>): boolean {
  const hasOwn = ({ module }: PlannedModule): boolean =>
    module.tasks?.test !== undefined && tables.toList(module.filetypes).includes(vim.bo.filetype);
  const starts = ["test", "test_file", "test_all", "debug"].includes(task);
  const wanted = (starts ? undefined : ranLast) ?? (isChosen(adapters) || !plan().modules.some((each) => hasOwn(each)));
  const taken = wanted && load("neotest", "a key");
  if (starts) ranLast = taken;
  return taken;
}

type Call = (this: void, ...args: unknown[]) => unknown;

/** Adapters run the project's interpreter just to find its tests, as soon as any of its files is opened. */
function confine(adapter: Dict<Call>): void {
  const rootOf = adapter.root;
  /** The interpreter is that of the adapter's root, which may be above the project, and imports from the working directory. */
  function mayDiscover(path: string): boolean {
    if (!isTrusted(path) || !isTrusted()) return false;
    const root = rootOf?.(path) as string | undefined;
    return root === vim.uv.os_homedir() || isTrusted(root);
  }
  for (const [field, may] of pairs({ root: isTrusted, is_test_file: isTrusted, discover_positions: mayDiscover })) {
    const original = adapter[field];
    if (original) adapter[field] = (path, ...rest) => (may(path as string) ? original(path, ...rest) : undefined);
  }
}

/** How long neotest gets to find the tests of a project that has just been trusted, in milliseconds. */
const DISCOVERY = 500;

function asking(original: Call, runs: boolean): Call {
  return (...args) => {
    const given = typeof args[0] === "object" ? (args[0] as unknown[])[0] : args[0];
    const path = typeof given === "string" ? string.gsub(given, "::.*", "")[0] : vim.api.nvim_buf_get_name(0);
    const places = runs ? [path, vim.uv.cwd() ?? path] : [path];
    if (places.every((place) => isTrusted(place))) return original(...args);
    if (!places.every((place) => askForTrust("Testing", place))) return undefined;
    if (vim.fn.exists("#neotest.Client") === 0) return original(...args);
    // It has passed over this project so far.
    vim.api.nvim_exec_autocmds("BufWritePost", inBuffer(0, { group: "neotest.Client", modeline: false }));
    vim.defer_fn(() => original(...args), DISCOVERY);
    return undefined;
  };
}

export function guard(): void {
  const adapters = relyOn("neotest: consumers", () => use<{ adapters: Dict<Call>[] }>("neotest.config").adapters);
  for (const adapter of adapters ?? []) confine(adapter);
  const neotest = use<Dict<Record<string, Call>>>("neotest");
  for (const [consumer, calls] of pairs({ run: ["run"], summary: ["open", "toggle"], watch: ["watch"] })) {
    for (const call of neotest[consumer] ? calls : [])
      patch("neotest: consumers", neotest[consumer] ?? {}, call, (original) =>
        asking(original, consumer !== "summary"),
      );
  }
}
