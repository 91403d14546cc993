-- Generated from modules/features/yank_history/history.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____api = require("floe.api")
local always = ____api.always
local listen = ____api.listen
local notice = ____api.notice
local patch = ____api.patch
local project = ____api.project
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local function history()
    return use("yanky.history")
end
--- It takes any global `Snacks` for that plugin, and would fail on what stands in for it in a config of LazyVim's.
function ____exports.setup(opts)
    local globals = _G
    local given = rawget(globals, "Snacks")
    if _G.package.loaded.snacks == nil then
        globals.Snacks = nil
    end
    always(
        function()
            local ____globals_0, ____Snacks_1 = globals, "Snacks"
            if ____globals_0[____Snacks_1] == nil then
                ____globals_0[____Snacks_1] = given
            end
            return globals.Snacks
        end,
        setupPlugin,
        "yanky",
        opts
    )
end
--- Keeps the text of private and big files out of the history, which outlives the editor.
function ____exports.guard()
    patch(
        "yanky: push",
        history,
        "push",
        function(push) return function(entry)
            if entry.regcontents ~= "" and project.bufferWithheld(vim.api.nvim_get_current_buf()) == nil then
                push(entry)
            end
        end end
    )
    local function dropSecret()
        local ____opt_3 = history().first()
        local held = ____opt_3 and ____opt_3.regcontents
        if held == "" or held == vim.fn.getreg("\"") and vim.startswith(vim.o.shada, "<0,") then
            history().delete(1)
        end
    end
    if vim.v.vim_did_enter == 1 then
        dropSecret()
    else
        listen(nil, "VimEnter", dropSecret, {once = true})
    end
end
--- Another register than the usual one, and a macro's put, are left to Vim.
function ____exports.put(lhs, name)
    local register = vim.v.register
    return __TS__ArrayIncludes({"\"", "+", "*"}, register) and vim.fn.reg_executing() == "" and ("<Plug>(Yanky" .. name) .. ")" or lhs
end
function ____exports.pick()
    local entries, selecting = history().all(), vim.fn.mode() ~= "n"
    if #entries == 0 then
        return notice("nothing has been yanked yet")
    end
    if selecting then
        vim.cmd("normal! " .. vim.keycode("<Esc>"))
    end
    local ____use_result_5 = use("yanky.picker")
    local actions = ____use_result_5.actions
    local function format(____bindingPattern0)
        local regcontents
        regcontents = ____bindingPattern0.regcontents
        return vim.trim((string.gsub(
            vim.fn.strcharpart(regcontents, 0, 200),
            "%s+",
            " "
        )))
    end
    vim.ui.select(
        entries,
        {prompt = "Put an earlier yank", format_item = format},
        actions.put("p", selecting)
    )
end
return ____exports
