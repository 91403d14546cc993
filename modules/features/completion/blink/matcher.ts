// blink.cmp's compiled matcher. Its own download holds up completion and ignores the offline switch, so Floe gets it for the next start.
import { files, jobs, mayDownload, paths, platform, relyOn, texts, use } from "../../../../src/api";

const LIBRARY = `libblink_cmp_fuzzy.${platform.windows ? "dll" : platform.mac ? "dylib" : "so"}`;
const DAY = 86400;

/** Not from the plan, since a file of the user's may set it up before there is one. */
export const pluginFolder = (): string =>
  texts.capture(vim.api.nvim_get_runtime_file("lua/blink/cmp/init.lua", false)[0] ?? "", "^(.*).lua.blink.cmp.") ?? "";

/** The library is for one commit only. */
const folderFor = (commit: string): string => `${paths.data}/floe/matchers/${commit}`;

function fetch(folder: string): void {
  const tag = vim.trim(jobs.git(pluginFolder(), "describe", "--tags", "--exact-match").stdout);
  const system = () => use<{ get_triple_sync(this: void): string | undefined }>("blink.cmp.fuzzy.download.system");
  const triple = tag === "" ? undefined : relyOn("blink.cmp: triple", () => system().get_triple_sync());
  if (triple === undefined) return;
  const url = `https://github.com/saghen/blink.cmp/releases/download/${tag}/${triple}${texts.capture(LIBRARY, "%..*")}`;
  const sum = texts.capture(jobs.download(`${url}.sha256`), "^%x+");
  function fill(draft: string): void {
    jobs.download(url, draft);
    if (vim.fn.sha256(files.read(draft)[0] ?? "") !== sum) error("its checksum is wrong", 0);
    // One that is built for another C library may crash whoever loads it.
    const probe = "lua os.exit(package.loadlib(vim.env.FLOE_LIBRARY, 'luaopen_blink_cmp_fuzzy') and 0 or 1)";
    const command = [vim.v.progpath, "--clean", "--headless", "--cmd", probe];
    if (!jobs.run(command, { env: { FLOE_LIBRARY: draft }, timeout: 10000 }).ok) error("it does not load", 0);
  }
  files.replace(`${folder}/${LIBRARY}`, fill, "last");
}

/** The options for the compiled matcher if one is there and loads, and else for the Lua one. Nothing is said either way. */
export function matcherOptions(): object {
  const found: { commit?: string } = {};
  jobs.blocking(() => (found.commit = jobs.headOf(pluginFolder())));
  const { commit = "" } = found;
  const [folder, built] = [folderFor(commit), `${pluginFolder()}/target/release`];
  const fetched = files.exists(`${folder}/${LIBRARY}`);
  if (fetched) _G.package.cpath += `;${folder}/${string.gsub(LIBRARY, "blink_cmp_fuzzy", "?")[0]}`;
  // Of a build for another commit, blink.cmp would complain.
  const current = vim.trim(files.read(`${built}/version`)[0] ?? commit) === commit;
  if (current && (fetched || files.exists(built)) && pcall(use, "blink.cmp.fuzzy.rust")[0])
    return { implementation: "prefer_rust", prebuilt_binaries: { download: false } };
  const tried = vim.uv.fs_stat(`${folder}/tried`)?.mtime.sec ?? 0;
  if (commit !== "" && !fetched && mayDownload() && os.time() - tried > DAY && files.tryWrite(`${folder}/tried`, ""))
    jobs.start(() => pcall(fetch, folder));
  return { implementation: "lua" };
}
