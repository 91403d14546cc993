import { autocmd, defineModule, files, paths } from "../../src/api";

function compile({ match }: vim.AutocmdEvent): void {
  const inside = (folder: string | undefined): boolean => vim.startswith(files.normal(match), `${folder}/`);
  if (inside(paths.custom) || inside(vim.uv.fs_realpath(paths.custom))) vim.cmd("Floe compile");
}

export default defineModule({
  description: "Compiles TypeScript in lua/custom when it is saved",
  autocmds: [autocmd("BufWritePost", compile, { pattern: "*.ts" })],
});
