import {
  canPick,
  files,
  isInstalled,
  isPrivate,
  notice,
  pick as openList,
  plan,
  project,
  tabbedPicker,
} from "../../../src/api";

type Sessions = Record<"save" | "restore" | "pick" | "forget" | "keep", (this: void) => void> & {
  roots(this: void): string[];
};

/** What the module `sessions` offers. It works while that is off too. */
export const sessions = (): Sessions | undefined => plan().allModules.sessions?.module.exports as Sessions | undefined;

/** Saves the session, unless the user wants none, or has another plugin for that. */
export function keep(): void {
  const { enabled, rivals = "" } = plan().allModules.sessions?.module ?? {};
  const { holder, home } = plan().roles.sessions ?? {};
  const theirs =
    (holder ?? home) !== home ||
    rawget(_G, "MiniSessions" as never) !== undefined ||
    vim.split(rivals, " ", { trimempty: true }).some((name) => isInstalled(name));
  if (enabled !== false && Ice.roles.sessions !== false && !theirs) sessions()?.keep();
}

/** Those of the open files, then those with a session, then those of earlier files. */
function known(): string[] {
  const open = vim.fn.getbufinfo({ buflisted: 1 }) as { name: string; lastused: number }[];
  table.sort(open, (a, b) => a.lastused > b.lastused);
  const rootsOf = (names: string[]): string[] =>
    vim.list
      .unique(names, (name) => vim.fs.dirname(name))
      .filter((name) => name !== "" && files.exists(name) && !isPrivate(name))
      .flatMap((name) => [project.root(string.gsub(name, "/%.git/.*", "/.git")[0])] as string[]);
  const roots = [
    ...rootsOf(open.map(({ name }) => name)),
    ...(sessions()?.roots() ?? []),
    ...rootsOf([...vim.v.oldfiles]),
  ];
  return vim.list.unique(roots).filter((root) => files.isDirectory(root));
}

function enter(root: string): void {
  vim.api.nvim_set_current_dir(root);
  if (!canPick() || !openList("files", { cwd: root, title: vim.fs.basename(root) })) vim.cmd("edit .");
}

export function pick(): void {
  const [all, here] = [known(), project.root()];
  // The one that Enter takes is another.
  const roots = [...all.filter((root) => root !== here), ...all.filter((root) => root === here)];
  if (roots.length === 0) return notice("no project is known yet; open a file of one");
  const items = roots.map((root) => ({ root, label: vim.fn.fnamemodify(root, ":~") }));
  tabbedPicker([{ name: "Projects", items, choose: (item) => enter((item as (typeof items)[number]).root) }]);
}
