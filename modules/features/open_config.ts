import { bind, defineModule, editConfig, paths, use } from "../../src/api";

function find(): void {
  // Floe's .gitignore covers the whole folder. Plain find never reads it, and telescope warns if told so.
  const ignores = ["rg", "fd", "fdfind"].some((program) => vim.fn.executable(program) === 1);
  use<{ find_files(this: void, options: object): void }>("telescope.builtin").find_files({
    cwd: paths().custom,
    no_ignore: ignores || undefined,
  });
}

export default defineModule({
  description: "Opens your settings from anywhere",
  binds: [
    bind("<leader>oc", editConfig, "Your settings"),
    bind("<leader>fc", find, "Your config files", { needs: "telescope" }),
  ],
});
