import { normal } from "../../base/fs";
import { state } from "../../base/state";
import { defineVerb } from "../verb";

interface Reviews {
  open(this: void, request: object): void;
  complete(this: void, lead: string): string[];
}

function reviews(): Reviews | undefined {
  const planned = state.plan.allModules.git_review;
  return planned?.enabled ? (planned.module.exports as Reviews) : undefined;
}

export default defineVerb({
  usage: "[revision or range] [--staged|--unstaged|--merge-base|--pr] [-- paths]",
  summary: "Review the branch, a range or a pull request",
  only: "editor",
  args: [0, 2],
  flags: { staged: true, unstaged: true, "merge-base": true, pr: true },
  rest: true,
  complete: (lead) => reviews()?.complete(lead) ?? [],
  run({ args, flags, rest }) {
    const { open } = reviews() ?? error("the module git_review is off; try :Floe enable git_review", 0);
    const paths = rest.map((path) => normal(path === "%" ? vim.api.nvim_buf_get_name(0) : path, vim.fn.getcwd()));
    open({ revisions: args, flags, paths });
  },
});
