-- Generated from modules/features/closing_tags/tags.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____api = require("floe.api")
local isBig = ____api.isBig
local texts = ____api.texts
local VOID = vim.split("area base br col embed hr img input link meta source track wbr", " ")
local XML = {"xml", "svg"}
local SCRIPTS = {"javascript", "javascriptreact", "typescriptreact"}
--- How far above the cursor a tag may start.
local LINES = 40
local ____texts_0 = texts
local capture = ____texts_0.capture
local matches = ____texts_0.matches
--- Whether these are whole attributes, so that the cursor is in no string or expression, and no `>` has come.
local function areAttributes(text)
    local rest = text
    for ____, group in ipairs({"%b{}", "\"[^\"]*\"", "'[^']*'"}) do
        rest = (string.gsub(rest, group, "v"))
    end
    return not matches(rest, "[<>{}\"';,&|?%%]") and not matches(rest, "[/=]$") and (rest == "" or matches(rest, "^%s"))
end
--- In code, `<` straight after a name starts a list of types or a comparison, unless it is in the text of an element.
local function startsElement(before)
    if not matches(before, "[%w_$%)%]]$") or matches(before, "%f[%w_]return$") then
        return true
    end
    local line = (string.gsub(
        capture(before, "[^\n]*$") or "",
        "=>",
        ""
    ))
    return matches(line, "%f[%w_<]<[%w/][^<>]*>[^<>{}=;(]*$")
end
local function isCode(before)
    if __TS__ArrayIncludes(SCRIPTS, vim.bo.filetype) then
        return true
    end
    local opened = vim.fn.search("<script\\>", "bnW")
    local inScript = opened > vim.fn.search("</script>", "bnW") and not matches(before, "<script[^<>]*$")
    return inScript or vim.bo.filetype == "astro" and vim.fn.getline(1) == "---" and vim.fn.search("^---$", "bnW") == 1
end
--- Whether the last line has an open string or a comment.
local function isQuoted(before)
    local line = (string.gsub(
        capture(before, "[^\n]*$") or "",
        "([\"'`]).-%1",
        ""
    ))
    return matches(line, "[\"`]") or matches(line, "%f[%w']'") or matches(line, "^%s*/?%*") or matches(" " .. line, "%s//")
end
--- The name of the element that is being opened; "" for a fragment.
local function openTag(text)
    local code = isCode(text)
    if code and not __TS__ArrayIncludes(SCRIPTS, vim.bo.filetype) then
        return nil
    end
    do
        local at = #text
        while at > 0 do
            do
                if string.byte(text, at) ~= 60 then
                    goto __continue13
                end
                local name, attributes = string.match(text, "^(%a?[%w_.:-]*)(.*)", at + 1)
                if name == nil then
                    name = ""
                end
                if attributes == nil then
                    attributes = ""
                end
                local before = string.sub(text, 1, at - 1)
                local named = matches(name, "^%a") or code and name .. attributes == ""
                if not named or not areAttributes(attributes) then
                    goto __continue13
                end
                local types = matches(attributes, "^%s+extends%s") or matches(before, "%f[%w_]function%s*$")
                return (not code or startsElement(before) and not isQuoted(before) and not types) and name or nil
            end
            ::__continue13::
            at = at - 1
        end
    end
    return nil
end
--- The keys for `>`: with the closing tag after it and the cursor between them, if it ends an opening tag.
function ____exports.close()
    if isBig() then
        return nil
    end
    local row, column = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    if row == nil then
        row = 1
    end
    if column == nil then
        column = 0
    end
    local name = openTag(table.concat(
        vim.api.nvim_buf_get_text(
            0,
            math.max(0, row - LINES),
            0,
            row - 1,
            column,
            {}
        ),
        "\n"
    ))
    if name == nil or __TS__ArrayIncludes(VOID, name) and not __TS__ArrayIncludes(XML, vim.bo.filetype) then
        return nil
    end
    local closing = ("</" .. name) .. ">"
    if vim.startswith(
        string.sub(
            vim.api.nvim_get_current_line(),
            column + 1
        ),
        closing
    ) then
        return nil
    end
    return (("><C-v><lt>/" .. name) .. "<C-v>>") .. string.rep("<C-g>U<Left>", #closing)
end
return ____exports
