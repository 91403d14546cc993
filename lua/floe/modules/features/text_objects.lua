-- Generated from modules/features/text_objects.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local inVsCode = ____api.inVsCode
local isBig = ____api.isBig
local notice = ____api.notice
local plugin = ____api.plugin
local use = ____api.use
local function act(part, action, capture)
    return function()
        local ____inVsCode_result_2
        if inVsCode() then
            ____inVsCode_result_2 = not isBig() and (pcall(function()
                local ____opt_0 = vim.treesitter.get_parser(0)
                return ____opt_0 and ____opt_0:parse({
                    0,
                    vim.fn.line("$")
                }) or error("none")
            end))
        else
            ____inVsCode_result_2 = vim.b.ts_highlight
        end
        local parsed = ____inVsCode_result_2
        if parsed ~= true then
            return notice("this buffer has no parser running, which text objects need")
        end
        local language = vim.treesitter.language.get_lang(vim.bo.filetype) or ""
        local usable, query = pcall(function() return vim.treesitter.query.get(language, "textobjects") end)
        if not usable or query == nil then
            return notice("there are no text objects for " .. vim.bo.filetype)
        end
        local ____opt_3 = use("nvim-treesitter-textobjects." .. part)[action]
        if ____opt_3 ~= nil then
            ____opt_3("@" .. capture, "textobjects")
        end
    end
end
local function binds()
    local needs = "textobjects"
    local rows = {}
    for letter, kind in vim.spairs({f = "function", c = "class", a = "parameter"}) do
        local function more()
            return {needs = needs, mode = {"x", "o"}, yields = true}
        end
        rows[#rows + 1] = bind(
            "a" .. letter,
            act("select", "select_textobject", kind .. ".outer"),
            "A " .. kind,
            more()
        )
        rows[#rows + 1] = bind(
            "i" .. letter,
            act("select", "select_textobject", kind .. ".inner"),
            "Inner " .. kind,
            more()
        )
    end
    for bracket, way in vim.spairs({["]"] = "next", ["["] = "previous"}) do
        local move = act("move", ("goto_" .. way) .. "_start", "function.outer")
        rows[#rows + 1] = bind(bracket .. "k", move, ("To the " .. way) .. " function", {needs = needs, mode = {"n", "x", "o"}, yields = true})
    end
    return rows
end
____exports.default = defineModule({
    description = "Functions, classes and parameters as text objects",
    hosts = {"nvim", "vscode"},
    steps_aside = true,
    plugins = {textobjects = plugin("nvim-treesitter/nvim-treesitter-textobjects", {
        branch = "main",
        lazy = true,
        reads = {},
        evidence = "lua/: it starts no program, and reads no file of a project.",
        opts = {select = {lookahead = true}}
    })},
    binds = binds
})
return ____exports
