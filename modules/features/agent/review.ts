// What the agent has changed is a review like any other, from the files as they were when it started.
import { notice, plan } from "../../../src/api";
import type { Baseline } from "./snapshots";

export function toggle(baseline: Baseline | string): void {
  if (typeof baseline === "string") return notice(baseline);
  const reviews = plan().allModules.git_review?.module.exports as
    { toggle(this: void, request: object): void } | undefined;
  if (!reviews) return notice("the review needs the module git_review, which is gone from Ice.modules");
  const snapshot = { gitDir: baseline.store, tree: baseline.tree, label: "since the agent started" };
  reviews.toggle({ root: baseline.root, snapshot, hunkKeys: ["]q", "[q"] });
}
