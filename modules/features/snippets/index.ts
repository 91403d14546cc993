import { autocmd, defineModule, files, isInstalled, later, paths, plan } from "../../../src/api";
import defer * as library from "./library";
import defer * as menus from "./menus";

const hasFolder = (): boolean => files.isDirectory(`${paths.custom}/snippets`);

function enterInsert(): void {
  if (!hasFolder()) return;
  library.refresh();
  if (plan().allModules.completion?.enabled && !isInstalled("blink-cmp")) menus.joinNative();
}

export default defineModule({
  description: "Your VS Code snippets, from lua/custom/snippets, in the completion menu",
  autocmds: [autocmd("InsertEnter", enterInsert)],
  actions: { source: { plugins: "blink-cmp", action: () => menus.joinBlink() } },
  // So that a mistake in one is a problem from the start.
  config: () => later("snippets", () => hasFolder() && library.refresh()),
});
