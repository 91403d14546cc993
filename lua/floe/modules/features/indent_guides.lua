-- Generated from modules/features/indent_guides.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local isLoaded = ____api.isLoaded
local patch = ____api.patch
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
--- Its own function, whose upvalue has the timers.
local debounced
--- What the guides depend on while one line is being typed.
local function shapeAround(buffer)
    if buffer ~= vim.api.nvim_get_current_buf() or vim.fn.mode() ~= "i" then
        return nil
    end
    if use("ibl.config").get_config(buffer).scope.enabled then
        return nil
    end
    local ____vim_fn_winsaveview_result_0 = vim.fn.winsaveview()
    local lnum = ____vim_fn_winsaveview_result_0.lnum
    local topline = ____vim_fn_winsaveview_result_0.topline
    local leftcol = ____vim_fn_winsaveview_result_0.leftcol
    local indent, rest = string.match(
        vim.api.nvim_get_current_line(),
        "^(%s*)(.?)"
    )
    return ((((((((((((tostring(buffer) .. " ") .. tostring(lnum)) .. " ") .. tostring(topline)) .. " ") .. tostring(leftcol)) .. " ") .. tostring(vim.fn.line("$"))) .. " ") .. tostring(vim.fn.line("w$"))) .. " ") .. tostring(rest == "")) .. tostring(indent)
end
--- Each refresh sets every guide anew, and so has the whole window drawn again.
local function skipWhileTyping()
    local last
    patch(
        "indent-blankline: debounced_refresh",
        "ibl",
        "debounced_refresh",
        function(refresh)
            debounced = refresh
            return function(buffer)
                local before = last
                last = shapeAround(buffer)
                if last == nil or last ~= before then
                    refresh(buffer)
                end
            end
        end
    )
end
--- It has a timer for each buffer that it has seen, and closes none.
local function closeTimers()
    local refresh = debounced or error("it has no debounced_refresh", 0)
    local index = 1
    while ((debug.getupvalue(refresh, index)) or error("it has no timers", 0)) ~= "debounced_refresh" do
        index = index + 1
    end
    local ____select_result_1 = select(
        2,
        debug.getupvalue(refresh, index)
    )
    local timers = ____select_result_1.timers
    local queued = ____select_result_1.queued_buffers
    for buffer, timer in pairs(timers) do
        do
            if vim.api.nvim_buf_is_loaded(buffer) then
                goto __continue14
            end
            timer:close()
            timers[buffer] = nil
            queued[buffer] = nil
            pcall(
                use("ibl").refresh,
                buffer
            )
        end
        ::__continue14::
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
    actions = {big_files = {plugins = "indent-blankline", action = skipBigFiles}, typing = {plugins = "indent-blankline", action = skipWhileTyping}}
})
return ____exports
