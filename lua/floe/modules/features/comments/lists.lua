-- Generated from modules/features/comments/lists.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local texts = ____api.texts
local function lineAt(number)
    return vim.fn.getline(number)
end
local function parse(line)
    local lead, rest = string.match(line, "^([%s>]*)(.*)")
    if lead == nil then
        lead = ""
    end
    if rest == nil then
        rest = ""
    end
    local digits, sign, gap, text = string.match(rest, "^(%d*)([-*+.)])(%s+)(.*)")
    if digits == nil then
        digits = ""
    end
    if sign == nil then
        sign = ""
    end
    if gap == nil then
        gap = ""
    end
    if text == nil then
        text = ""
    end
    local isRule = texts.matches(rest, "^([-*])%s*%1%s*%1[-*%s]*$")
    if sign == "" or isRule or #digits > 9 or digits == "" == texts.matches(sign, "[.)]") then
        return __TS__StringIncludes(lead, ">") and ({
            lead = lead,
            sign = "",
            gap = "",
            boxed = false,
            start = #lead
        }) or nil
    end
    local box = texts.capture(text .. " ", "^%[[ xX-]%]%s")
    local start = math.min(#line, #line - #text + #(box or ""))
    return {
        lead = lead,
        sign = sign,
        number = tonumber(digits),
        gap = gap,
        boxed = box ~= nil,
        start = start
    }
end
local function isFenced()
    local open
    for ____, line in ipairs(vim.api.nvim_buf_get_lines(
        0,
        0,
        vim.fn.line(".") - 1,
        false
    )) do
        local fence = texts.capture(line, "^[%s>]*(```+)[^`]*$") or texts.capture(line, "^[%s>]*(~~~+)")
        if fence ~= nil then
            local ____temp_1
            if open == nil then
                ____temp_1 = fence
            else
                local ____vim_startswith_result_0
                if vim.startswith(fence, open) then
                    ____vim_startswith_result_0 = nil
                else
                    ____vim_startswith_result_0 = open
                end
                ____temp_1 = ____vim_startswith_result_0
            end
            open = ____temp_1
        end
    end
    return open ~= nil
end
--- The nearest line from the cursor's, in a direction, that is not further in than `lead`.
local function neighbour(lead, step, from)
    if from == nil then
        from = vim.fn.line(".")
    end
    local line = from + step
    do
        while line >= 1 and line <= vim.fn.line("$") do
            local own, rest = string.match(
                lineAt(line),
                "^([%s>]*)(.*)"
            )
            if own == nil then
                own = ""
            end
            if rest ~= "" and #own <= #lead then
                break
            end
            line = line + step
        end
    end
    return {
        line,
        parse(lineAt(line))
    }
end
local function isSibling(one, other)
    return (other and other.lead) == one.lead and other.sign == one.sign
end
--- What starts the item after this one. A list that gives each item the same number goes on so.
local function successor(item, line)
    local ____item_4 = item
    local lead = ____item_4.lead
    local sign = ____item_4.sign
    local number = ____item_4.number
    local gap = ____item_4.gap
    local boxed = ____item_4.boxed
    local same = __TS__ArraySome(
        {-1, 1},
        function(____, step)
            local ____, other = unpack(
                neighbour(lead, step, line),
                1,
                2
            )
            return isSibling(item, other) and other.number == number
        end
    )
    return (((lead .. tostring(number == nil and "" or number + (same and 0 or 1))) .. sign) .. gap) .. (boxed and "[ ] " or "")
end
--- Moves up the numbers that followed on from the item above the cursor's.
function ____exports.renumber()
    local item = parse(lineAt(vim.fn.line(".")))
    local ____temp_9 = (item and item.number) == nil
    if not ____temp_9 then
        local ____opt_7 = neighbour(item.lead, -1)[2]
        ____temp_9 = (____opt_7 and ____opt_7.number) == item.number
    end
    if ____temp_9 then
        return
    end
    local line, other = unpack(
        neighbour(item.lead, 1),
        1,
        2
    )
    do
        local taken = item.number
        while isSibling(item, other) and other.number == taken do
            vim.fn.setline(line, (string.gsub(
                lineAt(line),
                "%d+",
                tostring(taken + 1),
                1
            )))
            line, other = unpack(
                neighbour(item.lead, 1, line),
                1,
                2
            )
            taken = taken + 1
        end
    end
end
--- An empty item becomes one of the list around it. The outermost goes, and then each level of a quote.
function ____exports.leave()
    local ____parse_result_10 = parse(vim.api.nvim_get_current_line())
    local lead = ____parse_result_10.lead
    local sign = ____parse_result_10.sign
    local quote = texts.capture(lead, sign == "" and "^(.*)>" or "^(.*>%s?)") or ""
    local line, outer = unpack(
        sign ~= "" and lead ~= quote and neighbour(
            string.sub(lead, 2),
            -1
        ) or ({0}),
        1,
        2
    )
    local text = outer ~= nil and outer.sign ~= "" and successor(outer, line) or quote
    vim.api.nvim_set_current_line(text)
    vim.api.nvim_win_set_cursor(
        0,
        {
            vim.fn.line("."),
            #text
        }
    )
    ____exports.renumber()
end
local function call(name)
    return ("<Cmd>lua require(\"floe.modules.features.comments.lists\")." .. name) .. "()<CR>"
end
--- The keys for Enter, or nothing where it has its ordinary meaning.
function ____exports.enter()
    local line = vim.api.nvim_get_current_line()
    local ____temp_11
    if vim.fn.mode() == "i" then
        ____temp_11 = parse(line)
    else
        ____temp_11 = nil
    end
    local item = ____temp_11
    local theirs = __TS__StringIncludes(vim.bo.formatoptions, "r") and texts.matches("," .. vim.bo.comments, ",n?b?:[-*]")
    if not item or theirs or vim.fn.col(".") <= item.start or isFenced() then
        return nil
    end
    if item.start == #line then
        return call("leave")
    end
    local fresh = __TS__StringIncludes(vim.bo.formatoptions, "r") and "<CR>0<C-u>" or "<CR>"
    return ((fresh .. "0<C-d>") .. successor(
        item,
        vim.fn.line(".")
    )) .. (item.number == nil and "" or call("renumber"))
end
return ____exports
