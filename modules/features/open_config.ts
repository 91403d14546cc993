import { bind, defineModule, editConfig, paths, pick } from "../../src/api";

/** Floe's .gitignore covers the whole folder. */
const find = (): boolean => pick("files", { cwd: paths.custom, ignored: true, title: "Your config files" });

export default defineModule({
  description: "Opens your settings from anywhere",
  binds: [
    bind("<leader>oc", editConfig, "Your settings", { within: "main" }),
    bind("<leader>fc", find, "Your config files", { needs: "role:picker" }),
  ],
});
