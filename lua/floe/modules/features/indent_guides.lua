-- Generated from modules/features/indent_guides.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local isLoaded = ____api.isLoaded
local plugin = ____api.plugin
local relyOn = ____api.relyOn
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local whenClosed = ____api.whenClosed
local guarded = false
local function skipBigFiles()
    local hooks = use("ibl.hooks")
    if not guarded then
        hooks.register(
            hooks.type.ACTIVE,
            function(buffer) return not isBig(buffer) end
        )
    end
    guarded = true
end
--- It has a timer for each buffer that it has seen, and closes none.
local function closeTimers()
    local refresh = use("ibl").debounced_refresh
    local index = 1
    while ((debug.getupvalue(refresh, index)) or error("it has no timers", 0)) ~= "debounced_refresh" do
        index = index + 1
    end
    local ____select_result_0 = select(
        2,
        debug.getupvalue(refresh, index)
    )
    local timers = ____select_result_0.timers
    local queued = ____select_result_0.queued_buffers
    for buffer, timer in pairs(timers) do
        do
            if vim.api.nvim_buf_is_loaded(buffer) then
                goto __continue7
            end
            timer:close()
            timers[buffer] = nil
            queued[buffer] = nil
            pcall(
                use("ibl").refresh,
                buffer
            )
        end
        ::__continue7::
    end
end
____exports.default = defineModule({
    description = "A thin line at each level of indentation",
    role = "indent_guides",
    provider = "indent-blankline",
    rivals = "snacks.nvim:indent mini.indentscope mini.nvim:indentscope hlchunk.nvim indentmini.nvim blink.indent indentLine vim-indent-guides",
    plugins = {["indent-blankline"] = plugin("lukas-reineke/indent-blankline.nvim", {
        reads = {},
        evidence = "lua/: it starts no program, and reads no file of a project.",
        main = "ibl",
        event = "VeryLazy",
        opts = {indent = {char = "│"}, scope = {enabled = false}}
    })},
    configs = {["indent-blankline"] = function(_, opts)
        skipBigFiles()
        setupPlugin("ibl", opts)
    end},
    autocmds = {whenClosed(function() return isLoaded("indent-blankline") and relyOn("indent-blankline: timers", closeTimers) end)},
    actions = {big_files = {plugins = "indent-blankline", action = skipBigFiles}}
})
return ____exports
