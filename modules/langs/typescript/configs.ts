// What TypeScript's servers are told, whatever the user's `setup` leaves out.
import { files, mayDownload, tools } from "../../../src/api";

const LOCKS = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"];

/** One server for a whole monorepo. A package that has another TypeScript than its top gets a server of its own. */
const findRoot: vim.lsp.RootFinder = (buffer, found) => {
  const file = vim.api.nvim_buf_get_name(buffer);
  const top =
    vim.fs.root(buffer, [LOCKS, ".git", ["tsconfig.json", "jsconfig.json", "package.json"]]) ?? vim.fs.dirname(file);
  const real = (from: string): string | undefined => files.realPath(tools.nodePackage("typescript", from) ?? "");
  const nearest = tools.nodePackage("typescript", vim.fs.dirname(file));
  const owner = nearest === undefined ? top : vim.fs.dirname(vim.fs.dirname(nearest));
  found(files.isInside(top, owner) && real(owner) !== real(top) ? owner : top);
};

export function typescript(): object {
  const inlayHints = {
    includeInlayEnumMemberValueHints: true,
    includeInlayFunctionLikeReturnTypeHints: true,
    includeInlayFunctionParameterTypeHints: true,
    includeInlayParameterNameHints: "literals",
    includeInlayPropertyDeclarationTypeHints: true,
    includeInlayVariableTypeHints: true,
  };
  return {
    root_dir: findRoot,
    // It would fetch the types of plain JavaScript packages from npm.
    init_options: { hostInfo: "neovim", disableAutomaticTypingAcquisition: !mayDownload() || undefined },
    settings: { typescript: { inlayHints }, javascript: { inlayHints } },
  };
}

export function deno(): object {
  const on = { enabled: true };
  const inlayHints = {
    parameterNames: { enabled: "literals" },
    parameterTypes: on,
    variableTypes: on,
    functionLikeReturnTypes: on,
  };
  const sealed = {
    cacheOnSave: false,
    suggest: { imports: { autoDiscover: false, hosts: { "https://deno.land": false } } },
  };
  return {
    cmd_env: !mayDownload() ? { DENO_NO_UPDATE_CHECK: "1" } : undefined,
    settings: {
      deno: { enable: true, lint: true, ...(!mayDownload() ? sealed : {}) },
      typescript: { inlayHints },
      javascript: { inlayHints },
    },
  };
}

/** Formatting stays with the project's formatter. The rest is what it does not start without, where nvim-lspconfig is absent. */
export function eslint(): object {
  const needed = {
    validate: "on",
    run: "onType",
    nodePath: "",
    rulesCustomizations: [],
    codeActionOnSave: { mode: "all" },
    codeAction: { disableRuleComment: { enable: true, location: "separateLine" }, showDocumentation: { enable: true } },
    workingDirectory: { mode: "auto" },
  };
  return {
    settings: { ...needed, format: false, experimental: vim.empty_dict(), problems: { shortenToSingleLine: false } },
  };
}
