-- Generated from modules/langs/typescript/configs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local mayDownload = ____api.mayDownload
local tools = ____api.tools
local LOCKS = {
    "package-lock.json",
    "pnpm-lock.yaml",
    "yarn.lock",
    "bun.lock",
    "bun.lockb"
}
--- One server for a whole monorepo. A package that has another TypeScript than its top gets a server of its own.
local function findRoot(buffer, found)
    local file = vim.api.nvim_buf_get_name(buffer)
    local top = vim.fs.root(buffer, {LOCKS, ".git", {"tsconfig.json", "jsconfig.json", "package.json"}}) or vim.fs.dirname(file)
    local function real(from)
        return files.realPath(tools.nodePackage("typescript", from) or "")
    end
    local nearest = tools.nodePackage(
        "typescript",
        vim.fs.dirname(file)
    )
    local owner = nearest == nil and top or vim.fs.dirname(vim.fs.dirname(nearest))
    found(files.isInside(top, owner) and real(owner) ~= real(top) and owner or top)
end
function ____exports.typescript()
    local inlayHints = {
        includeInlayEnumMemberValueHints = true,
        includeInlayFunctionLikeReturnTypeHints = true,
        includeInlayFunctionParameterTypeHints = true,
        includeInlayParameterNameHints = "literals",
        includeInlayPropertyDeclarationTypeHints = true,
        includeInlayVariableTypeHints = true
    }
    return {
        root_dir = findRoot,
        init_options = {
            hostInfo = "neovim",
            disableAutomaticTypingAcquisition = not mayDownload() or nil
        },
        settings = {typescript = {inlayHints = inlayHints}, javascript = {inlayHints = inlayHints}}
    }
end
function ____exports.deno()
    local on = {enabled = true}
    local inlayHints = {parameterNames = {enabled = "literals"}, parameterTypes = on, variableTypes = on, functionLikeReturnTypes = on}
    local sealed = {cacheOnSave = false, suggest = {imports = {autoDiscover = false, hosts = {["https://deno.land"] = false}}}}
    return {
        cmd_env = not mayDownload() and ({DENO_NO_UPDATE_CHECK = "1"}) or nil,
        settings = {
            deno = __TS__ObjectAssign(
                {enable = true, lint = true},
                not mayDownload() and sealed or ({})
            ),
            typescript = {inlayHints = inlayHints},
            javascript = {inlayHints = inlayHints}
        }
    }
end
--- Formatting stays with the project's formatter. The rest is what it does not start without, where nvim-lspconfig is absent.
function ____exports.eslint()
    local needed = {
        validate = "on",
        run = "onType",
        nodePath = "",
        rulesCustomizations = {},
        codeActionOnSave = {mode = "all"},
        codeAction = {disableRuleComment = {enable = true, location = "separateLine"}, showDocumentation = {enable = true}},
        workingDirectory = {mode = "auto"}
    }
    return {settings = __TS__ObjectAssign(
        {},
        needed,
        {
            format = false,
            experimental = vim.empty_dict(),
            problems = {shortenToSingleLine = false}
        }
    )}
end
return ____exports
