import { bind, defineModule, editConfig, paths, use } from "../../src/api";

function find(): void {
  // Floe's .gitignore covers the whole folder.
  use<{ find_files(this: void, options: object): void }>("telescope.builtin").find_files({
    cwd: paths.custom,
    no_ignore: true,
  });
}

export default defineModule({
  description: "Opens your settings from anywhere",
  binds: [
    bind("<leader>oc", editConfig, "Your settings", { within: "main" }),
    bind("<leader>fc", find, "Your config files", { needs: "telescope" }),
  ],
});
