// Files in which test runners report.
import { read, remove } from "../base/fs";
import { Dict } from "../base/table";
import { capture, matches } from "../base/text";
import type { TestResult } from "../model/tasks";

/** A path for a runner to write to, and the function that takes what it has written. */
export function reportFile(): LuaMultiReturn<[path: string, take: (this: void) => string]> {
  const path = vim.fn.tempname();
  return $multi(path, () => {
    const [text = ""] = read(path);
    remove(path);
    return text;
  });
}

const ENTITIES: Dict<string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

function unescape(text: string): string {
  const character = (name: string): string =>
    ENTITIES[name] ?? vim.fn.nr2char(tonumber(string.gsub(name, "^#", "0")[0]) ?? 63);
  return string.gsub(text, "&(#?%w+);", character)[0];
}

function attributesOf(tag: string): Dict<string> {
  const found: Dict<string> = {};
  for (const [name, value] of string.gmatch(tag, '([%w_]+)="([^"]*)"')) found[name as string] = unescape(value ?? "");
  return found;
}

export interface JunitCase extends Pick<TestResult, "status" | "message" | "output"> {
  name: string;
  classname: string;
  file?: string;
}

/** The tests of a report in JUnit's XML: the `name`, `classname` and `file` of each, and its `status`, `message` and `output`. */
export function readJunit(xml: string): JunitCase[] {
  return vim
    .split(xml, "<testcase ", { plain: true })
    .slice(1)
    .map((text) => {
      const { name = "", classname = "", file } = attributesOf(capture(text, "^[^>]*") ?? "");
      const body = matches(text, "^[^>]*/>") ? "" : (capture(text, "^(.-)</testcase>") ?? "");
      const failure = capture(body, "<failure(.*)") ?? capture(body, "<error(.*)");
      if (failure === undefined)
        return { name, classname, file, status: matches(body, "<skipped") ? "skipped" : "passed" };
      const [tag = "", output = ""] = string.match(failure, "^([^>]*)>([^<]*)");
      return { name, classname, file, status: "failed", message: attributesOf(tag).message, output: unescape(output) };
    });
}
