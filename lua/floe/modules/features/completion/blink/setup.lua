-- Generated from modules/features/completion/blink/setup.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local isBig = ____api.isBig
local load = ____api.load
local plan = ____api.plan
local relyOn = ____api.relyOn
local row = ____api.row
local setupPlugin = ____api.setupPlugin
local symbol = ____api.symbol
local use = ____api.use
local ____engine = require("floe.modules.features.completion.engine")
local engine = ____engine.engine
local ____offers = require("floe.modules.features.completion.offers")
local lendsWords = ____offers.lendsWords
local offeredItems = ____offers.offeredItems
local wantsLazydev = ____offers.wantsLazydev
local ____letters = require("floe.modules.features.completion.blink.letters")
local teach = ____letters.teach
local ____matcher = require("floe.modules.features.completion.blink.matcher")
local matcherOptions = ____matcher.matcherOptions
local SOURCE = "custom_snippets"
function ____exports.configure(opts, compiled)
    load("snippets", "plugin blink.cmp")
    local kinds = {}
    for kind in pairs(use("blink.cmp.config.appearance").default.kind_icons) do
        kinds[kind] = symbol(kind)
    end
    local plain = {completion = {menu = {draw = {columns = {
        row({"label", "label_description"}, {gap = 1}),
        {"kind"}
    }}}}}
    local fuzzy = compiled and vim.tbl_get(opts, "fuzzy", "implementation") == "lua" and matcherOptions() or ({})
    setupPlugin(
        "blink.cmp",
        vim.tbl_deep_extend(
            "force",
            {appearance = {kind_icons = kinds}},
            Ice.icons and ({}) or plain,
            opts,
            {fuzzy = fuzzy}
        )
    )
end
local function source()
    local function list(_self, _context, done)
        return done({
            items = offeredItems(false),
            is_incomplete_forward = false,
            is_incomplete_backward = false
        })
    end
    return {get_completions = list}
end
____exports.new = source
local function shownBuffers()
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            vim.api.nvim_list_wins(),
            function(____, window) return vim.api.nvim_win_get_buf(window) end
        ),
        function(____, buffer)
            local ____opt_0 = vim.bo[buffer]
            return (____opt_0 and ____opt_0.buftype) ~= "nofile"
        end
    )
end
--- Whether a menu that the user has set up has the place of this one, which they never asked for.
local function isDisplaced()
    local ____temp_2 = plan().roles.completion or ({})
    local home = ____temp_2.home
    local holder = ____temp_2.holder
    return holder == home and engine() ~= (home and home.module.exports)
end
function ____exports.join()
    local module = "floe.modules.features.completion.blink.setup"
    use("blink.cmp").add_source_provider(SOURCE, {name = "Snippets", module = module, score_offset = 1})
    teach()
    relyOn(
        "blink.cmp: sources",
        function()
            local config = use("blink.cmp.config")
            local sources = config.sources
            local enabled = config.enabled
            local given = sources.default
            local ____sources_8 = sources
            local ____temp_7
            if type(given) == "function" then
                ____temp_7 = function()
                    local ____array_5 = __TS__SparseArrayNew(unpack(given()))
                    __TS__SparseArrayPush(____array_5, SOURCE)
                    return {__TS__SparseArraySpread(____array_5)}
                end
            else
                local ____array_6 = __TS__SparseArrayNew(unpack(given))
                __TS__SparseArrayPush(____array_6, SOURCE)
                ____temp_7 = {__TS__SparseArraySpread(____array_6)}
            end
            ____sources_8.default = ____temp_7
            config.enabled = function() return (vim.fn.mode() == "c" or not isBig() and not isDisplaced()) and enabled() end
            local words = sources.providers.buffer or ({})
            local ____opt_9 = words.opts
            local buffers = ____opt_9 and ____opt_9.get_bufnrs or shownBuffers
            words.opts = __TS__ObjectAssign(
                {},
                words.opts,
                {get_bufnrs = function() return __TS__ArrayFilter(
                    buffers(),
                    function(____, buffer) return lendsWords(buffer) end
                ) end}
            )
        end
    )
end
function ____exports.joinLazydev()
    if not wantsLazydev() then
        return
    end
    local blink = use("blink.cmp")
    local provider = {name = "LazyDev", module = "lazydev.integrations.blink", score_offset = 100}
    if (pcall(blink.add_source_provider, "lazydev", provider)) then
        blink.add_filetype_source("lua", "lazydev")
    end
end
return ____exports
