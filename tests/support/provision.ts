// Gets Neovim and the other real programs that tests need, once for the whole run.
import { isCached, pins, provide } from "../../scripts/environment.ts";

function fromDebian(...args) {
  try {
    return provide(...args);
  } catch {
    return "";
  }
}

export default function setup(project) {
  const missing = Object.keys(pins).filter((repo) => !isCached(repo));
  const provided = {
    nvim: provide("nvim"),
    upstream: missing.length === 0,
    debianPlugins: fromDebian("plugins"),
    debianTools: fromDebian("debian", "test-tools", "ripgrep", "tree-sitter-cli"),
    debianFzf: fromDebian("debian", "test-fzf", "fzf"),
  };
  project.provide("provided", provided);
  return () => {
    if (!provided.upstream) {
      console.log(
        `\nThe tests marked [upstream] were skipped: ${missing.length} pinned repositories are not in the cache.`,
      );
      console.log("Run `npm run plugins`, with FLOE_MIRROR set if GitHub is out of reach, and test again.");
    }
    if (!provided.debianPlugins) console.log("\nThe tests marked [debian] were skipped: they need Debian's packages.");
  };
}
