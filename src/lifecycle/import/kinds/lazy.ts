// A config of the user's own making, or kickstart, on lazy.nvim.
import { exists } from "../../../base/fs";
import { entries } from "../../../base/table";
import { matches } from "../../../base/text";
import { anyCode, Kind } from "../kind";
import { startsLazy } from "../lua_file";

export const lazy: Kind = {
  name: "lazy.nvim",
  recognises: (found) =>
    exists(`${found.folder}/lazy-lock.json`) ||
    entries(found.lua).some(([, { code }]) => startsLazy(code)) ||
    anyCode(found, "vim%.pack%.add") ||
    found.files.some((file) => matches(file, "^lua/.*plugins/")),
};
