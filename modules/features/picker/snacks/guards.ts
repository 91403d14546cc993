// Keeps the previews from running a project's programs, and mends the matcher.
import { Dict, isTrusted, patch, project, texts, use } from "../../../../src/api";
import { previewLimits } from "../common/previews";
import { apply } from "./defaults";
import { Item, Picker, snacks } from "./parts";

interface Jobs {
  new: (
    this: void,
    buffer: number,
    command: string | string[],
    options?: { cwd?: string; env?: Dict<string> },
  ) => object;
}

function guardGit(): void {
  patch(
    "snacks: job",
    () => use<Jobs>("snacks.util.job"),
    "new",
    (start) =>
      (buffer, command, options = {}) => {
        if (typeof command === "string" || command[0] !== "git") return start(buffer, command, options);
        const safe = project.disarmGit(command.slice(1), options.cwd);
        if (safe) options.env = { ...options.env, ...safe.env };
        return start(buffer, safe ? ["git", ...safe.args] : command, options);
      },
  );
}

type Preview = (this: void, context: { item: Item; picker: Picker }) => unknown;

/** For an image it runs converters, and for Markdown it also compiles formulas and fetches what is linked. */
function guardFiles(): void {
  patch(
    "snacks: preview",
    () => use<{ file: Preview }>("snacks.picker.preview"),
    "file",
    (show) => (context) => {
      const path = snacks().picker.util.path(context.item);
      const [images, file] = [snacks().image.config, context.picker.opts.previewers.file];
      const [enabled, ft] = [images.enabled, file.ft];
      if (snacks().config.image.enabled !== true || !isTrusted(path)) images.enabled = false;
      if (path !== undefined && (vim.uv.fs_stat(path)?.size ?? 0) > previewLimits().highlighted) file.ft ??= "text";
      const [ok, result] = pcall(show, context);
      [images.enabled, file.ft] = [enabled, ft];
      return ok ? result : error(result, 0);
    },
  );
}

type Match = (this: void, self: object, item: Dict<unknown>, word: Word) => LuaMultiReturn<unknown[]>;
type Word = { pattern: string; field?: string; regex?: boolean; ignorecase?: boolean };

/** A word in lower case matches any case, in other alphabets too. */
function ignoreCase(): void {
  const matcher = () => use<{ _match: Match }>("snacks.picker.core.matcher");
  patch("snacks: _match", matcher, "_match", (match) => (self, item, word) => {
    const { pattern, field = "text" } = word;
    const text = item[field];
    if (
      word.regex ||
      !word.ignorecase ||
      texts.isAscii(pattern) ||
      typeof text !== "string" ||
      texts.lower(pattern) !== pattern
    )
      return match(self, item, word);
    return match(self, { file: item.file, text: item.text, [field]: texts.lower(text) }, word);
  });
}

export function install(): void {
  ignoreCase();
  apply();
  guardGit();
  guardFiles();
}
