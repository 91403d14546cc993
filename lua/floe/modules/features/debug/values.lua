-- Generated from modules/features/debug/values.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local isInstalled = ____api.isInstalled
local texts = ____api.texts
local REACH, LONGEST = 60, 40
local namespace = vim.api.nvim_create_namespace("floe.debug.values")
local drawn
local function clear()
    if drawn ~= nil and vim.api.nvim_buf_is_valid(drawn) then
        vim.api.nvim_buf_clear_namespace(drawn, namespace, 0, -1)
    end
    drawn = nil
end
local function localsOf(____bindingPattern0)
    local frame
    frame = ____bindingPattern0.current_frame
    local values = {}
    for ____, ____value in ipairs(frame and frame.scopes or ({})) do
        local name = ____value.name
        local variables = ____value.variables
        if variables == nil then
            variables = {}
        end
        do
            if texts.matchesAny(name, {"^Global", "^Register", "^Static", "^Module"}) then
                goto __continue5
            end
            for ____, each in ipairs(variables) do
                local ____values_0, ____each_name_1 = values, each.name
                if ____values_0[____each_name_1] == nil then
                    ____values_0[____each_name_1] = each.value
                end
            end
        end
        ::__continue5::
    end
    return values
end
local function shorten(value)
    local line = (string.gsub(value, "%s+", " "))
    return vim.fn.strchars(line) > LONGEST and vim.fn.strcharpart(line, 0, LONGEST - 1) .. "…" or line
end
local function draw(session)
    clear()
    local ____temp_4 = session.current_frame or ({})
    local line = ____temp_4.line
    if line == nil then
        line = 0
    end
    local source = ____temp_4.source
    if session.stopped_thread_id == nil or (source and source.path) == nil or vim.fn.bufloaded(source.path) == 0 then
        return
    end
    drawn = vim.fn.bufadd(source.path)
    local buffer, values = drawn, localsOf(session)
    local lines = __TS__ArrayReverse(vim.api.nvim_buf_get_lines(
        buffer,
        math.max(0, line - REACH),
        line,
        false
    ))
    local nested = texts.matches(lines[1] or "", "^%s")
    for back, text in ipairs(lines) do
        local shown = {}
        for sign, word in string.gmatch((string.gsub(text, "\".-\"", "")), "(%.?)([%w_$]+)") do
            do
                if sign ~= "" or values[word] == nil then
                    goto __continue14
                end
                shown[#shown + 1] = (word .. " = ") .. shorten(values[word])
                values[word] = nil
            end
            ::__continue14::
        end
        local mark = {
            virt_text = {{
                " " .. table.concat(shown, ", "),
                "DiagnosticVirtualTextInfo"
            }},
            hl_mode = "combine"
        }
        if #shown > 0 then
            vim.api.nvim_buf_set_extmark(
                buffer,
                namespace,
                line - back,
                0,
                __TS__ObjectAssign({}, mark, {priority = 1})
            )
        end
        if nested and texts.matches(text, "^[%a_]") then
            break
        end
    end
end
function ____exports.showValues(dap)
    if isInstalled("nvim-dap-virtual-text") then
        return
    end
    dap.listeners.after.variables.floe = function(session) return session == dap.session() and draw(session) end
    local ____dap_listeners_after_continue_8 = dap.listeners.after.continue
    local ____clear_7 = clear
    dap.listeners.after.event_continued.floe = ____clear_7
    ____dap_listeners_after_continue_8.floe = ____clear_7
    dap.listeners.on_session.floe_values = function() return vim.schedule(clear) end
end
return ____exports
