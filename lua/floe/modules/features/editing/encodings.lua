-- Generated from modules/features/editing/encodings.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local isBig = ____api.isBig
local notice = ____api.notice
local noticeOnce = ____api.noticeOnce
local texts = ____api.texts
local SAMPLE = 16384
local HIGH = ((("[" .. string.char(128)) .. "-") .. string.char(255)) .. "]"
local function lettersOf(text)
    local found = {}
    texts.mapWide(
        text,
        function(letter)
            local ____temp_0 = #found + 1
            found[____temp_0] = letter
            return ""
        end
    )
    return found
end
local function among(letters)
    return function(letter) return __TS__StringIncludes(letters, letter) end
end
local function isKana(letter)
    return letter >= "ぁ" and letter <= "ヶ"
end
local RUSSIAN = among("оеаинтсрвлОПСВ")
--- The tables of both Chinese encodings put punctuation and the characters in daily use first.
local function ledBy(test)
    return function(_, raw) return #raw == 2 and test(
        string.byte(raw, 1),
        string.byte(raw, 2)
    ) end
end
local SIMPLIFIED = ledBy(function(lead, trail) return trail >= 161 and (lead >= 161 and lead <= 163 or lead >= 176 and lead <= 215) end)
--- In the order of guessing.
local ENCODINGS = {
    {name = "utf-8", label = "Unicode"},
    {name = "cp932", label = "Shift JIS, Japanese", common = {isKana, 0.25}},
    {name = "euc-jp", label = "Japanese", common = {isKana, 0.25}},
    {
        name = "cp949",
        label = "EUC-KR, Korean",
        common = {
            among("이다는에의을를하가고지한로서기은사도리자어대시수니인그나있요일정아적해세안"),
            0.3
        }
    },
    {name = "cp936", label = "GBK, simplified Chinese", common = {SIMPLIFIED, 0.8}},
    {name = "gb18030", label = "Chinese", common = {SIMPLIFIED, 0.8}},
    {
        name = "cp950",
        label = "Big5, traditional Chinese",
        common = {
            ledBy(function(lead) return lead >= 161 and lead <= 198 end),
            0.9
        }
    },
    {name = "cp1251", label = "Cyrillic", common = {RUSSIAN, 0.55}},
    {name = "koi8-r", label = "Cyrillic", common = {RUSSIAN, 0.55}},
    {name = "latin1", label = "Western European"},
    {name = "cp1252", label = "Western European, of Windows"},
    {name = "cp1250", label = "Central European"},
    {name = "cp1253", label = "Greek"},
    {name = "cp1254", label = "Turkish"},
    {name = "cp1255", label = "Hebrew"},
    {name = "cp1256", label = "Arabic"},
    {name = "utf-16le", label = "Unicode, of Windows"},
    {name = "utf-16", label = "Unicode, big-endian"}
}
--- The text, if saving it would give these very bytes.
local function decode(raw, name)
    if vim.startswith(name, "utf-16") then
        return #raw % 2 == 0 and __TS__StringIncludes(raw, "\0") and "" or nil
    end
    local other = name == "utf-8" and "gb18030" or "utf-8"
    local text = vim.iconv(raw, name, other)
    if text == nil or vim.iconv(text, other, name) ~= raw then
        return nil
    end
    return name == "utf-8" and raw or text
end
local function tally(text, pattern)
    return select(
        2,
        string.gsub(text, pattern, "")
    )
end
--- Western text has its accents one at a time, among plain letters.
local function isWestern(raw)
    return tally(raw, (((HIGH .. HIGH) .. "?[@-~]?") .. HIGH) .. HIGH) * 16 < tally(raw, HIGH)
end
local function fits(raw, ____bindingPattern0)
    local common
    local name
    name = ____bindingPattern0.name
    common = ____bindingPattern0.common
    local letters = lettersOf(common and decode(raw, name) or "")
    if not common or #letters < 2 then
        return false
    end
    local usual = __TS__ArrayFilter(
        letters,
        function(____, letter) return common[1](
            letter,
            vim.iconv(letter, "utf-8", name) or ""
        ) end
    )
    return #usual >= #letters * common[2]
end
--- Whole lines, from the first that is not ASCII.
local function sampleOf(raw)
    local at = string.find(raw, HIGH)
    if at == nil then
        at = 1
    end
    local ____end = string.find(raw, "\n", at + SAMPLE, true)
    return string.sub(raw, at, ____end or -1)
end
--- Replaces the text as reading it would have: with no step to undo, and with the undo history of the file.
local function convert(text, name)
    local ____vim_bo_1 = vim.bo
    local undolevels = ____vim_bo_1.undolevels
    local readonly = ____vim_bo_1.readonly
    local modifiable = ____vim_bo_1.modifiable
    local ____temp_2 = {-1, false, true}
    vim.bo.undolevels = ____temp_2[1]
    vim.bo.readonly = ____temp_2[2]
    vim.bo.modifiable = ____temp_2[3]
    vim.fn.setline(
        1,
        vim.split(text, "\n", {plain = true})
    )
    local ____temp_3 = {undolevels, readonly, modifiable}
    vim.bo.undolevels = ____temp_3[1]
    vim.bo.readonly = ____temp_3[2]
    vim.bo.modifiable = ____temp_3[3]
    vim.bo.fileencoding = name
    vim.bo.modified = false
    local history = vim.fn.undofile(vim.api.nvim_buf_get_name(0))
    if vim.bo.undofile and files.exists(history) then
        pcall(
            vim.cmd,
            "silent! rundo " .. vim.fn.fnameescape(history)
        )
    end
end
--- For the current buffer, which Neovim has just read as Latin-1 for want of anything better.
function ____exports.guess()
    local chosen = vim.b.floe_encoding
    local own = vim.api.nvim_get_option_info2("fileencodings", {}).was_set
    if vim.bo.buftype ~= "" or vim.bo.binary or __TS__StringIncludes(vim.v.cmdarg, "++enc") or own and chosen == nil then
        return
    end
    local lines = vim.api.nvim_buf_get_lines(
        0,
        0,
        isBig() and 2000 or -1,
        false
    )
    local raw = vim.iconv(
        table.concat(lines, "\n"),
        "utf-8",
        "latin1"
    ) or ""
    local sample = sampleOf(raw)
    if chosen == "latin1" or __TS__StringIncludes(raw, "\0") or chosen == nil and isWestern(sample) then
        return
    end
    local ____chosen_6 = chosen
    if ____chosen_6 == nil then
        local ____opt_4 = __TS__ArrayFind(
            ENCODINGS,
            function(____, each) return fits(sample, each) end
        )
        ____chosen_6 = ____opt_4 and ____opt_4.name
    end
    local name = ____chosen_6
    local ____temp_7
    if name == nil or vim.startswith(name, "utf-") or isBig() then
        ____temp_7 = nil
    else
        ____temp_7 = decode(raw, name)
    end
    local text = ____temp_7
    if text ~= nil then
        convert(text, name)
    end
    if chosen ~= nil then
        return
    end
    local ____opt_8 = __TS__ArrayFind(
        ENCODINGS,
        function(____, each) return each.name == name end
    )
    local label = ____opt_8 and ____opt_8.label
    local how = text == nil and "as Latin-1, which it may not be" or ((("as " .. tostring(name)) .. " (") .. tostring(label)) .. "), by a guess"
    local file = vim.api.nvim_buf_get_name(0)
    noticeOnce(
        "editing: encoding " .. file,
        ((vim.fs.basename(file) .. " is read ") .. how) .. "; <leader>be reads it as another"
    )
end
local function obstacle(buffer)
    if not vim.api.nvim_buf_is_loaded(buffer) or vim.fn.filereadable(vim.api.nvim_buf_get_name(buffer)) == 0 then
        return "this buffer is no file on the disk"
    end
    local ____opt_10 = vim.bo[buffer]
    return ____opt_10 and ____opt_10.modified and "reading the file again would lose your changes; save or undo them first" or nil
end
local function readAs(buffer, name)
    local refusal = obstacle(buffer)
    if refusal ~= nil then
        return notice(refusal, "warn")
    end
    vim.b[buffer].floe_encoding = name
    local kept = vim.o.undoreload
    vim.o.undoreload = 0
    local ok, failure = pcall(
        vim.api.nvim_buf_call,
        buffer,
        function() return vim.cmd("silent edit ++bad=keep ++enc=" .. name) end
    )
    vim.o.undoreload = kept
    if not ok then
        notice(
            tostring(failure),
            "error"
        )
    end
end
--- Offers the encodings in which the file is valid, each with how it would read.
function ____exports.choose()
    local buffer = vim.api.nvim_get_current_buf()
    local refusal = obstacle(buffer)
    if refusal ~= nil then
        return notice(refusal, "warn")
    end
    local raw, failure = files.read(vim.api.nvim_buf_get_name(buffer))
    if raw == nil then
        return notice(
            "the file cannot be read: " .. tostring(failure),
            "warn"
        )
    end
    local rows = {}
    for ____, ____value in ipairs(ENCODINGS) do
        local name = ____value.name
        local label = ____value.label
        do
            local text = decode(raw, name)
            if text == nil then
                goto __continue38
            end
            local start = string.match(
                string.sub(
                    sampleOf(text),
                    1,
                    200
                ),
                "^[^%c]*"
            )
            if start == nil then
                start = ""
            end
            rows[#rows + 1] = {
                name = name,
                row = (((name .. " (") .. label) .. ")  ") .. vim.fn.strtrans(vim.fn.strcharpart(start, 0, 16))
            }
        end
        ::__continue38::
    end
    local question = {
        prompt = "Read the file again as",
        format_item = function(____bindingPattern0)
            local row
            row = ____bindingPattern0.row
            return row
        end
    }
    vim.ui.select(
        rows,
        question,
        function(picked) return picked and readAs(buffer, picked.name) end
    )
end
return ____exports
