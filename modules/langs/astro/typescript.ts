import { tools } from "../../../src/api";

/** Astro's server does not start unless it is told where TypeScript is: in the project, or else beside the server. */
export function giveTypeScript(config: vim.lsp.Config): void {
  const { typescript } = config.init_options as { typescript: { tsdk?: string } };
  const { findTool, nodePackage } = tools();
  const root = config.root_dir as string | undefined;
  const folder = nodePackage("typescript", root) ?? nodePackage("typescript", findTool("astro-ls"));
  if (folder !== undefined) typescript.tsdk ??= `${folder}/lib`;
}
