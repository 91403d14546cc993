// Whether the program fzf is there, and new enough.
import { tools, Verdict } from "../../../../src/api";
import { fzf } from "./parts";

const OLDEST = "0.36";

export interface Program {
  name: string;
  /** Skim has none that compares. */
  version?: string;
  fault?: string;
}

/** In fzf-lua's order: its option, PATH, and the folder of fzf's own Vim plugin. */
function find(): string | undefined {
  const [loaded, chosen] = pcall(() => fzf().config.globals.fzf_bin);
  const names = [loaded && chosen !== undefined ? vim.fs.normalize(chosen) : "fzf", "fzf"];
  return [...names, ...vim.api.nvim_get_runtime_file("bin/fzf", false)].find((name) => vim.fn.executable(name) === 1);
}

let sound: Program | undefined;

/** A fault is looked at anew each time, so that an install counts without a restart. */
export function program(): Program {
  const name = sound?.name ?? find();
  if (name === undefined) return { name: "fzf", fault: "fzf is missing" };
  if (sound || vim.endswith(name, "sk")) return sound ?? { name };
  const trial = tools.tryRunning(vim.fn.exepath(name));
  const [version] = string.match(trial.version, "%d+%.%d+");
  if (trial.cause !== undefined) return { name, fault: `fzf does not run (${trial.cause})` };
  if (version !== undefined && vim.version.lt(version, OLDEST))
    return { name, fault: `fzf is ${version}, and fzf-lua needs ${OLDEST}` };
  return (sound = { name, version });
}

export const COST = "Neovim's own commands stand in for the picker";

export function health(): Verdict[] {
  const { name, version = "", fault } = program();
  if (fault === undefined) return [{ level: "ok", message: vim.trim(`fzf: ${vim.fn.exepath(name)} ${version}`) }];
  const advice = `Install fzf ${OLDEST} or later with your system's package manager.`;
  return [{ level: "warn", message: `${fault}, so ${COST}`, advice }];
}
