// The five phases of a start.
import { apply } from "../apply/index";
import { absentKeys } from "../apply/keys/index";
import { rememberStockKeys } from "../apply/keys/records";
import { begin, later } from "../base/deferred";
import { emit, listen } from "../base/events";
import { makeDirectory } from "../base/fs";
import { recycle } from "../base/lua_tuning";
import { takeNotifications } from "../base/notice";
import * as paths from "../base/paths";
import { attempt, report } from "../base/problems";
import { timed } from "../base/profile";
import { addFloe } from "../base/runtimepath";
import { state } from "../base/state";
import { afterCustom, runCustom } from "../config/custom";
import { declareBuiltins } from "../config/declare";
import { around } from "../config/run_file";
import { ran } from "../config/sources";
import { createIce } from "../core/ice";
import { setOptions } from "../core/options";
import { find } from "../manager/registry";
import { hidePacker } from "../manager/system";
import { resolve } from "../resolve/index";
import defer * as checks from "../check/index";
import defer * as lostFolder from "../core/lost_folder";
import defer * as foreign from "../foreign/index";
import defer * as absentKey from "../inspect/absent_key";
import defer * as bisect from "../inspect/bisect";
import defer * as problemNotice from "../ui/problem_notice";
import defer * as imports from "./imports";

function phase(name: string, body: () => void): void {
  timed("phase", name, () => attempt(name, body));
}

/** `createCommands` comes from the floor above, which has the verbs. */
export function start(createCommands: () => void): void {
  if (vim.g.floe_ready !== undefined) return;
  vim.g.floe_ready = false;
  const trial = vim.env.FLOE_BISECT;
  if (trial !== undefined) afterCustom(() => bisect.switchOff(trial));

  around.file = (text, run) => foreign.runFile(text, run);
  around.files = () => ran.code && foreign.settle();

  phase("core", () => {
    globalThis.Ice = createIce();
    // Neovim's rplugin.vim would make it, and fails if another editor does so at the same moment.
    pcall(() => makeDirectory(paths.data, "0700"));
    attempt("packages", hidePacker);
    addFloe();
    setOptions();
    takeNotifications();
    if (vim.uv.cwd() === undefined) lostFolder.startWithout();
    rememberStockKeys();
  });
  phase("declare", () => (declareBuiltins(), recycle()));
  phase("custom", runCustom);
  phase("resolve", () => {
    state.plan = resolve(Ice, state.plugins, vim.v.vim_did_enter === 0 && vim.api.nvim_list_uis().length > 0);
    for (const problem of state.plan.problems) report(problem);
  });
  later("check", () => ran.code && checks.checkConfig(Ice, state.plan, find("lspconfig")?.dir));
  phase("apply", () => {
    createCommands();
    absentKeys.explain = () => absentKey.afterLeader();
    apply(state.plan);
  });

  if (ran.code) later("events of other distributions", () => foreign.announce());
  const followImports = (): unknown =>
    ran.awaited.length + ran.packaged.length > 0 && later("imports", () => imports.followImports());
  listen(undefined, "User", followImports, { pattern: "FloeInstalled" });

  begin(() => {
    problemNotice.announceProblems();
    vim.g.floe_ready = true;
    emit("FloeReady");
  });
}
