-- Generated from modules/features/picker/telescope/quickfix.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local ____parts = require("floe.modules.features.picker.telescope.parts")
local actions = ____parts.actions
local current = ____parts.current
--- What is no place in a file, such as a commit or a command, goes as its text.
local function itemFor(entry)
    local ____entry_0 = entry
    local bufnr = ____entry_0.bufnr
    local lnum = ____entry_0.lnum
    if lnum == nil then
        lnum = 1
    end
    local col = ____entry_0.col
    if col == nil then
        col = 1
    end
    local ____type = ____entry_0.qf_type
    local filename = entry.path or entry.filename
    local text = entry.text or entry.ordinal or ""
    if bufnr ~= nil and vim.api.nvim_buf_is_valid(bufnr) then
        return {
            bufnr = bufnr,
            lnum = lnum,
            col = col,
            text = text,
            type = ____type
        }
    end
    return type(filename) == "string" and files.exists(filename) and ({
        filename = filename,
        lnum = lnum,
        col = col,
        text = text,
        type = ____type
    }) or ({text = text})
end
--- Sends the marked entries, or else all that match.
function ____exports.send(prompt)
    local picker = current().get_current_picker(prompt)
    local marked = picker:get_multi_selection()
    local ____picker_1 = picker
    local finder = ____picker_1.finder
    local ____temp_6
    if #marked > 0 then
        ____temp_6 = marked
    else
        local ____opt_2 = finder and finder.everything
        ____temp_6 = ____opt_2 and ____opt_2() or ({})
    end
    local entries = ____temp_6
    if #entries == 0 and picker.manager ~= false then
        for entry in picker.manager:iter() do
            entries[#entries + 1] = entry
        end
    end
    local query = current().get_current_line()
    local title = query == "" and picker.prompt_title or ((picker.prompt_title .. " (") .. query) .. ")"
    actions().close(prompt)
    vim.fn.setqflist(
        {},
        " ",
        {
            title = title,
            items = __TS__ArrayMap(
                entries,
                function(____, entry) return itemFor(entry) end
            )
        }
    )
    vim.cmd("botright copen")
end
return ____exports
