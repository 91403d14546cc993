import { autocmd, defineModule, files, notice, paths } from "../../src/api";

function offer({ match }: vim.AutocmdEvent): void {
  const file = files.normal(match);
  const folders = [paths.custom, vim.uv.fs_realpath(paths.custom)];
  if (vim.endswith(file, "/.floe.lua")) notice("saved; :Floe trust applies it");
  else if (folders.some((folder) => vim.startswith(file, `${folder}/`))) notice("saved; :Floe reload applies it");
}

export default defineModule({
  description: "Offers :Floe reload when a custom file is saved",
  autocmds: [autocmd("BufWritePost", offer, { pattern: "*.lua" })],
});
