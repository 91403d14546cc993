-- Generated from modules/features/compile_on_save.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local files = ____api.files
local paths = ____api.paths
local function compile(____bindingPattern0)
    local match
    match = ____bindingPattern0.match
    local function inside(folder)
        return vim.startswith(
            files.normal(match),
            tostring(folder) .. "/"
        )
    end
    if inside(paths.custom) or inside(vim.uv.fs_realpath(paths.custom)) then
        vim.cmd("Floe compile")
    end
end
____exports.default = defineModule({
    description = "Compiles TypeScript in lua/custom when it is saved",
    autocmds = {autocmd("BufWritePost", compile, {pattern = "*.ts"})}
})
return ____exports
