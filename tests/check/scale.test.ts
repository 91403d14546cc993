import { join } from "node:path";
import { expect, test } from "vitest";
import { Home } from "../support/home.ts";

// Instructions are counted, not time, so that a busy machine changes nothing.
test("resolving ten times the catalogue is about ten times the work", async () => {
  const editor = await new Home().open();
  const measure = (times) =>
    editor.lua("return dofile(...)(select(2, ...))", join(import.meta.dirname, "scale.lua"), times);
  const [one, ten] = [await measure(1), await measure(10)];
  expect(ten.modules).toBe(one.modules * 10);
  expect(ten.plugins).toBeGreaterThan(one.plugins * 8);
  expect(ten.thousands / one.thousands).toBeLessThan(12);
});
