import { projectFile } from "../../config/project";
import * as paths from "../../core/paths";
import { makeDirectory } from "../../util/fs";
import { defineVerb } from "../verb";

export default defineVerb({
  summary: "Trust this project's .floe.lua as it is now",
  standalone: true,
  run(call) {
    const path = projectFile() ?? error("there is no .floe.lua here or in a folder above", 0);
    makeDirectory(vim.fn.stdpath("state"));
    const [ok, message] = vim.secure.trust({ action: "allow", path });
    if (!ok) error(message, 0);
    if (call.shell) return call.print(`trusted ${path}`);
    const { reload, summary } = require("../../live/reload") as typeof import("../../live/reload");
    call.print(`trusted ${paths.short(path)}, and ${summary(reload())}`);
  },
});
