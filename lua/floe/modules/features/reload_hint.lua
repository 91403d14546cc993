-- Generated from modules/features/reload_hint.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local files = ____api.files
local notice = ____api.notice
local paths = ____api.paths
local function offer(____bindingPattern0)
    local match
    match = ____bindingPattern0.match
    local file = files.normal(match)
    local folders = {
        paths.custom,
        vim.uv.fs_realpath(paths.custom)
    }
    if vim.endswith(file, "/.floe.lua") then
        notice("saved; :Floe trust applies it")
    elseif __TS__ArraySome(
        folders,
        function(____, folder) return vim.startswith(
            file,
            tostring(folder) .. "/"
        ) end
    ) then
        notice("saved; :Floe reload applies it")
    end
end
____exports.default = defineModule({
    description = "Offers :Floe reload when a custom file is saved",
    autocmds = {autocmd("BufWritePost", offer, {pattern = "*.lua"})}
})
return ____exports
