import * as paths from "../../base/paths";
import { run } from "../../base/process";
import { addFloe } from "../../base/runtimepath";
import { state } from "../../base/state";
import { count, matches } from "../../base/text";
import { bisect, Without } from "../../inspect/bisect";
import { freshPlan } from "../../lifecycle/fresh_plan";
import { defineVerb } from "../verb";

/** A trial that has not ended after this many milliseconds counts as bad. */
const TIMEOUT = 60000;

function ask(command: string[], env: Record<string, string>): boolean {
  for (const [name, value] of pairs(env)) vim.env[name] = value;
  os.execute(command.map((word) => vim.fn.shellescape(word)).join(" "));
  for (;;) {
    io.stdout.write("Was that good or bad? [g/b] ");
    io.stdout.flush();
    const answer = string.match(string.lower(io.read("*l") ?? error("no answer was given", 0)), "^%s*([gb])")[0];
    if (answer !== undefined) return answer === "b";
  }
}

export default defineVerb({
  usage: "-- <nvim arguments>",
  summary: "Find the module or plugin that causes a fault",
  rest: true,
  // A module that kills the editor must not kill the search.
  standalone: true,
  background: true,
  run(call) {
    if (call.shell) addFloe();
    const plan = call.shell ? freshPlan(true) : state.plan;
    const asking = call.shell && !call.rest.includes("--headless") && vim.uv.guess_handle(0) === "tty";
    const command = [
      vim.v.progpath,
      "-u",
      `${paths.root}/init.lua`,
      "-n",
      "-i",
      "NONE",
      ...(asking ? [] : ["--headless"]),
      ...call.rest,
    ];

    function isBad(without: Without): boolean {
      call.progress(
        `trying with ${count(without.modules.length, "module")} and ${count(without.plugins.length, "plugin")} off`,
      );
      const env = { FLOE_BISECT: vim.json.encode(without), FLOE_OFFLINE: "1" };
      if (asking) return ask(command, env);
      const { ok, stderr } = run(command, { env, timeout: TIMEOUT });
      return (
        !ok ||
        matches(stderr, "%f[%w]E%d+:") ||
        matches(stderr, "%f[%w]Error[: ]") ||
        matches(stderr, "stack traceback")
      );
    }

    call.print(`the cause is ${bisect(plan, isBad)}`);
  },
});
