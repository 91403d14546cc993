// Makes the editor match a plan.
import { later } from "../base/deferred";
import { freshGroup, listen } from "../base/events";
import { afterRequire } from "../base/patch";
import { attempt } from "../base/problems";
import { timed } from "../base/profile";
import { inVsCode, state } from "../base/state";
import { recording } from "../config/effects";
import { ran } from "../config/sources";
import { watchSizes } from "../core/big_files";
import { gatheringFiletypes } from "../core/filetypes";
import { watchPrivateFiles } from "../core/private_files";
import { followRoots } from "../core/root";
import { arrivalListeners, beginListeners, onLoad } from "../manager/registry";
import { locatePlugins, startManager } from "../manager/start";
import type { Plan, PlannedModule } from "../model/plan";
import { guardPath } from "../trust/guards";
import { runPostActions, runPreActions } from "./actions";
import { finishKeys, syncKeys, withdrawCrowded } from "./keys/index";
import { settleKeys } from "./keys/place";
import { applyTheme } from "./theme";
import defer * as doors from "../core/doors";
import defer * as lostFolder from "../core/lost_folder";
import defer * as moves from "../language/servers/moves";
import defer * as offers from "../language/offers";
import defer * as peers from "../language/servers/peers";
import defer * as servers from "../language/servers/index";
import defer * as direct from "../language/servers/direct";
import defer * as gate from "../language/servers/gate";
import defer * as missing from "../manager/missing";
import defer * as lookahead from "./keys/lookahead";
import defer * as roles from "./roles";
import defer * as usersKeys from "./keys/users";

function createRows({ name, autocmds, cmds }: PlannedModule): void {
  const label = `module ${name}`;
  const group = autocmds.length > 0 ? freshGroup(`module.${name}`) : undefined;
  for (const row of autocmds) {
    attempt(label, () => {
      const [event, pattern, action] = [row[1], row[2], row[3]];
      const options = { group, pattern, once: row.once, nested: row.nested, desc: row.desc };
      if (typeof action === "string") vim.api.nvim_create_autocmd(event, { ...options, command: action });
      else listen(group, event, (fired) => attempt(label, () => action(fired)), options);
    });
  }
  for (const row of cmds) attempt(label, () => vim.api.nvim_create_user_command(row[0], row[1], row[2] ?? {}));
}

function runHooks(modules: PlannedModule[], hook: "setup" | "config"): void {
  for (const { name, module, builtin } of modules) {
    const run = module[hook];
    if (run === undefined) continue;
    const call = (): void => void timed("module", name, () => attempt(`module ${name}`, () => run(module)));
    if (builtin) call();
    else recording(call);
  }
}

function watchFiletypes(plan: Plan): void {
  const group = freshGroup("filetypes");
  for (const [pattern, callback] of plan.filetypes) {
    listen(group, "FileType", (event) => attempt(`ft.${pattern}`, () => callback(event)), { pattern });
  }
}

let withdrawalDue = false;

/** Only the user's own code can have mapped what is in the way of a default. */
function withdrawSoon(): void {
  if (withdrawalDue || !ran.code) return;
  withdrawalDue = true;
  later("keys", () => {
    withdrawalDue = false;
    withdrawCrowded();
  });
}

function watchWorld(): void {
  doors.watchDoors();
  lostFolder.watchFolder((from, to) => moves.moveBuffers(from, to));
}

export function apply(plan: Plan): void {
  if (!inVsCode()) followRoots();
  if (!inVsCode()) later("doors", watchWorld);
  watchSizes();
  watchPrivateFiles();
  guardPath();
  arrivalListeners.push(syncKeys, applyTheme, () => ran.code && offers.takeOffers());
  afterRequire("vim.lsp", () => gate.install());
  for (const planned of plan.modules) createRows(planned);
  watchFiletypes(plan);

  if (state.plugins) attempt("plugins", () => locatePlugins(plan));
  if (ran.code) attempt("keys", () => usersKeys.claimMapped());
  attempt("keys", syncKeys);
  beginListeners.push(settleKeys);
  later("keys", () => (finishKeys(), lookahead.shieldNextKey()));
  gatheringFiletypes(() => runHooks(plan.modules, "setup"));
  runPreActions(plan);
  if (ran.code) attempt("keys", () => (usersKeys.watch(), usersKeys.beforePlugins()));
  if (state.plugins) timed("phase", "manager", () => attempt("plugins", startManager));
  if (ran.code) attempt("keys", () => usersKeys.afterPlugins());
  if (ran.code) roles.watchRoles();
  if (ran.code) afterRequire("vim.lsp", () => direct.watchEnabling(() => peers.yieldToPeers() && servers.refresh()));
  if (ran.code) later("what specs ask for", () => offers.takeOffers());
  if (state.plugins) later("missing plugins", () => missing.checkAndInstall());
  timed("phase", "theme", () => attempt("theme", applyTheme));
  runHooks(plan.modules, "config");
  if (ran.code) usersKeys.claimDeclared();
  runPostActions();
  withdrawSoon();
  onLoad(withdrawSoon);
}

/** Moves a running editor from one plan to the next. `adoptPlugins` stands where the manager's start did. */
export function reapply(plan: Plan, before: Plan, adoptPlugins: () => void): void {
  for (const { name, autocmds, cmds } of before.modules) {
    if (autocmds.length > 0) freshGroup(`module.${name}`);
    for (const row of cmds) pcall(() => vim.api.nvim_del_user_command(row[0]));
  }
  for (const planned of plan.modules) createRows(planned);
  watchFiletypes(plan);
  attempt("keys", syncKeys);
  // What the hooks of the user's modules made has been taken back; Floe's own run once.
  const due = plan.modules.filter(({ name, builtin }) => !builtin || !before.allModules[name]?.enabled);
  runHooks(due, "setup");
  runPreActions(plan);
  attempt("plugins", adoptPlugins);
  runHooks(due, "config");
  if (ran.code) attempt("keys", () => usersKeys.watch());
  if (ran.code) attempt("what specs ask for", () => offers.takeOffers());
  runPostActions();
  withdrawSoon();
}
