-- Generated from modules/features/completion/nvim_cmp/setup.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local isBig = ____api.isBig
local listen = ____api.listen
local patch = ____api.patch
local relyOn = ____api.relyOn
local tables = ____api.tables
local texts = ____api.texts
local use = ____api.use
local ____offers = require("floe.modules.features.completion.offers")
local beforeCursor = ____offers.beforeCursor
local lendsWords = ____offers.lendsWords
local offeredItems = ____offers.offeredItems
local wantsLazydev = ____offers.wantsLazydev
local ____quiet = require("floe.modules.features.completion.quiet")
local keepsQuiet = ____quiet.keepsQuiet
local ____plugin = require("floe.modules.features.completion.nvim_cmp.plugin")
local askConfig = ____plugin.askConfig
local askView = ____plugin.askView
local cmp = ____plugin.cmp
local SOURCE = "custom_snippets"
--- The sources that read friendly-snippets themselves.
local ENGINES = {
    "luasnip",
    "vsnip",
    "snippets",
    "snippy",
    "ultisnips",
    "mini_snippets"
}
local function sources()
    return askConfig(function(____bindingPattern0)
        local global
        global = ____bindingPattern0.global
        return global.sources
    end) or ({})
end
--- It joins the first group, since only one group is shown at a time.
local function addSource(name)
    local given = sources()
    if #given == 0 or __TS__ArraySome(
        given,
        function(____, each) return each.name == name end
    ) then
        return
    end
    local group = __TS__ArrayFind(
        given,
        function(____, each) return each.name == "nvim_lsp" end
    ) or given[1]
    local ____cmp_result_setup_global_3 = cmp().setup.global
    local ____array_2 = __TS__SparseArrayNew(unpack(given))
    __TS__SparseArrayPush(____array_2, {name = name, group_index = group and group.group_index})
    ____cmp_result_setup_global_3({sources = {__TS__SparseArraySpread(____array_2)}})
end
local source = {
    get_position_encoding_kind = function() return "utf-8" end,
    complete = function(_self, _request, done) return done(offeredItems(not __TS__ArraySome(
        sources(),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__ArrayIncludes(ENGINES, name)
        end
    ))) end
}
local askedAt
local function word()
    return (((tostring(vim.api.nvim_get_current_buf()) .. " ") .. tostring(vim.fn.line("."))) .. " ") .. tostring(vim.fn.match(
        beforeCursor(),
        "\\k*$"
    ))
end
function ____exports.noteAsked()
    askedAt = word()
    listen(
        nil,
        "InsertLeave",
        function()
            askedAt = nil
            return askedAt
        end,
        {once = true}
    )
end
--- It has no option for where a menu opens by itself. So it is off there, but for the word at which it was asked for.
local function waits()
    return askedAt ~= word() and askView(function(view) return view:visible() end) ~= true and keepsQuiet("nvim-cmp")
end
local function ignoreCase()
    patch(
        "nvim-cmp: match",
        "cmp.matcher",
        "match",
        function(match) return function(typed, word, options) return unpack(texts.isAscii(typed) and ({match(typed, word, options)}) or ({match(
            texts.lower(typed),
            texts.lower(word),
            options
        )})) end end
    )
end
local guard
function ____exports.join()
    if not guard then
        cmp().register_source(SOURCE, source)
        ignoreCase()
    end
    addSource(SOURCE)
    local given = askConfig(function(____bindingPattern0)
        local global
        global = ____bindingPattern0.global
        return global.enabled
    end)
    if guard and given == guard then
        return
    end
    guard = function()
        local ____temp_6 = vim.fn.mode() == "c" or not isBig() and vim.b.completion ~= false and not waits()
        if ____temp_6 then
            local ____tables_valueOf_5 = tables.valueOf
            local ____given_4 = given
            if ____given_4 == nil then
                ____given_4 = true
            end
            ____temp_6 = ____tables_valueOf_5(____given_4)
        end
        return ____temp_6
    end
    cmp().setup.global({enabled = guard})
end
function ____exports.guardWords()
    local function words()
        return use("cmp_buffer.source")
    end
    patch(
        "cmp-buffer: _get_buffers",
        words,
        "_get_buffers",
        function(get) return function(____self, options) return get(
            ____self,
            __TS__ObjectAssign(
                {},
                options,
                {get_bufnrs = function() return __TS__ArrayFilter(
                    options.get_bufnrs(),
                    function(____, buffer) return lendsWords(buffer) end
                ) end}
            )
        ) end end
    )
end
function ____exports.tellServers()
    local capabilities = use("cmp_nvim_lsp").default_capabilities()
    vim.lsp.config["*"] = vim.tbl_deep_extend("force", {capabilities = capabilities}, vim.lsp.config["*"] or ({}))
end
function ____exports.joinLazydev()
    if not wantsLazydev() then
        return
    end
    relyOn(
        "lazydev: integrations",
        function() return use("lazydev.integrations").load("cmp") end
    )
    addSource("lazydev")
end
return ____exports
