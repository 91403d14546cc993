-- Generated from modules/features/picker/snacks/guards.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local isTrusted = ____api.isTrusted
local patch = ____api.patch
local project = ____api.project
local texts = ____api.texts
local use = ____api.use
local ____previews = require("floe.modules.features.picker.common.previews")
local previewLimits = ____previews.previewLimits
local ____defaults = require("floe.modules.features.picker.snacks.defaults")
local apply = ____defaults.apply
local ____parts = require("floe.modules.features.picker.snacks.parts")
local snacks = ____parts.snacks
local function guardGit()
    patch(
        "snacks: job",
        function() return use("snacks.util.job") end,
        "new",
        function(start) return function(buffer, command, options)
            if options == nil then
                options = {}
            end
            if type(command) == "string" or command[1] ~= "git" then
                return start(buffer, command, options)
            end
            local safe = project.disarmGit(
                __TS__ArraySlice(command, 1),
                options.cwd
            )
            if safe then
                options.env = __TS__ObjectAssign({}, options.env, safe.env)
            end
            return start(
                buffer,
                safe and ({
                    "git",
                    unpack(safe.args)
                }) or command,
                options
            )
        end end
    )
end
--- For an image it runs converters, and for Markdown it also compiles formulas and fetches what is linked.
local function guardFiles()
    patch(
        "snacks: preview",
        function() return use("snacks.picker.preview") end,
        "file",
        function(show) return function(context)
            local path = snacks().picker.util.path(context.item)
            local images, file = snacks().image.config, context.picker.opts.previewers.file
            local enabled, ft = images.enabled, file.ft
            if snacks().config.image.enabled ~= true or not isTrusted(path) then
                images.enabled = false
            end
            local ____temp_2 = path ~= nil
            if ____temp_2 then
                local ____opt_0 = vim.uv.fs_stat(path)
                ____temp_2 = (____opt_0 and ____opt_0.size or 0) > previewLimits().highlighted
            end
            if ____temp_2 then
                if file.ft == nil then
                    file.ft = "text"
                end
            end
            local ok, result = pcall(show, context)
            local ____temp_3 = {enabled, ft}
            images.enabled = ____temp_3[1]
            file.ft = ____temp_3[2]
            local ____ok_4
            if ok then
                ____ok_4 = result
            else
                ____ok_4 = error(result, 0)
            end
            return ____ok_4
        end end
    )
end
--- A word in lower case matches any case, in other alphabets too.
local function ignoreCase()
    local function matcher()
        return use("snacks.picker.core.matcher")
    end
    patch(
        "snacks: _match",
        matcher,
        "_match",
        function(match) return function(____self, item, word)
            local ____word_5 = word
            local pattern = ____word_5.pattern
            local field = ____word_5.field
            if field == nil then
                field = "text"
            end
            local text = item[field]
            if word.regex or not word.ignorecase or texts.isAscii(pattern) or type(text) ~= "string" or texts.lower(pattern) ~= pattern then
                return match(____self, item, word)
            end
            return match(
                ____self,
                {
                    file = item.file,
                    text = item.text,
                    [field] = texts.lower(text)
                },
                word
            )
        end end
    )
end
function ____exports.install()
    ignoreCase()
    apply()
    guardGit()
    guardFiles()
end
return ____exports
