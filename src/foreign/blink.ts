// A set-up of blink.cmp that wants the compiled matcher. blink.cmp would download it past the offline switch, and ask for Enter.
import { exists } from "../base/fs";
import { mayDownload } from "../base/state";
import { isTable } from "../base/table";
import { use } from "../manager/registry";

interface Fuzzy {
  implementation?: string;
  prebuilt_binaries: { download?: boolean; force_version?: string };
}

interface Matcher {
  pluginFolder(this: void): string;
  matcherOptions(this: void): Fuzzy;
}

/** Has it take Floe's copy, or the Lua matcher until that has come. Its `setup` has merged the options, and not yet acted on them. */
export function chooseMatcher(): void {
  const { fuzzy } = use<{ fuzzy: Fuzzy }>("blink.cmp.config");
  if ((fuzzy.implementation ?? "lua") === "lua" || isTable(_G.package.loaded["blink.cmp.fuzzy.rust"])) return;
  const matcher = use<Matcher>("floe.modules.features.completion.blink.matcher");
  const built = `${matcher.pluginFolder()}/target/release/libblink_cmp_fuzzy`;
  if (["so", "dylib", "dll"].some((ending) => exists(`${built}.${ending}`))) return;
  if (fuzzy.prebuilt_binaries.force_version !== undefined && mayDownload()) return;
  fuzzy.implementation = matcher.matcherOptions().implementation;
  fuzzy.prebuilt_binaries.download = false;
}
