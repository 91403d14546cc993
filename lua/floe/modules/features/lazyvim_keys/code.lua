-- Generated from modules/features/lazyvim_keys/code.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local notice = ____api.notice
local plan = ____api.plan
local servers = ____api.servers
local use = ____api.use
local ____rows = require("floe.modules.features.lazyvim_keys.rows")
local calls = ____rows.calls
local command = ____rows.command
local group = ____rows.group
local snacks = ____rows.snacks
local function serverKeys()
    local function attached(lhs, call, name, mode)
        if mode == nil then
            mode = {"n"}
        end
        return command(lhs, "lua vim.lsp." .. call, name, {attached = true, mode = mode})
    end
    local function uses()
        local ____opt_0 = plan().allModules.uses
        return ____opt_0 and ____opt_0.module.exports
    end
    local function reference(lhs, way, name)
        return bind(
            lhs,
            function()
                local ____opt_2 = uses()
                return ____opt_2 and ____opt_2.jump(way * vim.v.count1)
            end,
            name,
            {attached = true}
        )
    end
    return {
        group("<leader>c", "code"),
        bind(
            "gr",
            function() return servers.ask("references") end,
            "List references",
            {attached = true, nowait = true}
        ),
        attached("gD", "buf.declaration()", "Go to the declaration"),
        attached("<C-k>", "buf.signature_help()", "Signature", {"i"}),
        attached("gK", "buf.signature_help()", "Signature"),
        attached("<leader>cA", "buf.code_action({ apply = true, context = { only = { \"source\" } } })", "Source action"),
        attached("<leader>cc", "codelens.run()", "Run the code lens", {"n", "x"}),
        attached("<leader>cC", "codelens.enable(true, { bufnr = 0 })", "Display the code lenses"),
        reference("]]", 1, "Next reference"),
        reference("[[", -1, "Previous reference"),
        reference("<A-n>", 1, "Next reference"),
        reference("<A-p>", -1, "Previous reference"),
        command("<leader>cl", "checkhealth vim.lsp", "LSP servers"),
        command("<leader>cm", "Mason", "Tools, in mason", {needs = "mason"}),
        bind(
            "<leader>cd",
            function() return vim.diagnostic.open_float() end,
            "Diagnostics of this line"
        ),
        calls("conform", "conform")("<leader>cF", "format({ formatters = { \"injected\" } })", "Format embedded code", {mode = {"n", "x"}})
    }
end
local function moveTo(lhs, action, capture)
    if vim.wo.diff and string.sub(lhs, 2) == "c" then
        return vim.cmd(("normal! " .. tostring(math.max(vim.v.count, 1))) .. lhs)
    end
    local ok = pcall(function()
        local ____opt_4 = use("nvim-treesitter-textobjects.move")[action]
        return ____opt_4 and ____opt_4(capture, "textobjects")
    end)
    if not ok then
        notice("there are no text objects for " .. vim.bo.filetype)
    end
end
local function brackets(bracket, way)
    local rows, title = {}, way == "next" and "Next" or "Previous"
    local levels = {d = {"nil", "diagnostic"}, e = {"\"ERROR\"", "error"}, w = {"\"WARN\"", "warning"}}
    for letter, ____temp_6 in vim.spairs(levels) do
        local name
        local severity
        severity = ____temp_6[1]
        name = ____temp_6[2]
        local count = (way == "next" and "" or "-") .. "vim.v.count1"
        local show = "on_jump = function(_, buffer) vim.diagnostic.open_float({ bufnr = buffer, focus = false }) end"
        local jump = ((((("lua vim.diagnostic.jump({ count = " .. count) .. ", severity = ") .. tostring(severity)) .. ", ") .. show) .. " })"
        rows[#rows + 1] = command(
            bracket .. letter,
            jump,
            (title .. " ") .. tostring(name)
        )
    end
    for letter, node in vim.spairs({f = "function.outer", c = "class.outer", a = "parameter.inner"}) do
        for edge, lhs in vim.spairs({
            start = bracket .. letter,
            ["end"] = bracket .. string.upper(letter)
        }) do
            local name = (((title .. " ") .. edge) .. " of a ") .. (string.gsub(node, "%..*", ""))
            local more = {needs = "textobjects", mode = {"n", "x", "o"}}
            rows[#rows + 1] = bind(
                lhs,
                function() return moveTo(lhs, (("goto_" .. way) .. "_") .. edge, "@" .. node) end,
                name,
                more
            )
        end
    end
    return rows
end
local function hunks()
    local function hunk(lhs, text, name)
        return command(lhs, "Gitsigns " .. text, name, {needs = "gitsigns", within = "file"})
    end
    local function againstLast()
        local ____opt_9 = plan().allModules.git_signs
        local ____opt_7 = ____opt_9 and ____opt_9.module.exports
        return ____opt_7 and ____opt_7.diff("~")
    end
    return {
        group("<leader>gh", "hunks"),
        hunk("]H", "nav_hunk last", "Last hunk"),
        hunk("[H", "nav_hunk first", "First hunk"),
        hunk("<leader>ghS", "stage_buffer", "Stage the file"),
        hunk("<leader>ghu", "undo_stage_hunk", "Undo the last staging"),
        hunk("<leader>ghR", "reset_buffer", "Reset the file"),
        hunk("<leader>ghp", "preview_hunk_inline", "Preview hunk"),
        hunk("<leader>ghb", "blame_line full=true", "Blame line"),
        bind("<leader>ghD", againstLast, "Diff against the last commit", {needs = "gitsigns"})
    }
end
--- The block around the cursor, by syntax or else by indent.
local function scopes()
    local function scope(lhs, call, options, name, mode)
        return snacks(lhs, ((("scope." .. call) .. "({ cursor = false, ") .. options) .. " })", name, {mode = mode})
    end
    return {
        scope(
            "ii",
            "textobject",
            "edge = false",
            "Inner scope",
            {"x", "o"}
        ),
        scope(
            "ai",
            "textobject",
            "edge = true",
            "A scope",
            {"x", "o"}
        ),
        scope(
            "[i",
            "jump",
            "min_size = 1, bottom = false",
            "To the top of the scope",
            {"n", "x", "o"}
        ),
        scope(
            "]i",
            "jump",
            "min_size = 1, bottom = true",
            "To the bottom of the scope",
            {"n", "x", "o"}
        )
    }
end
____exports.binds = function()
    local ____array_11 = __TS__SparseArrayNew(unpack(serverKeys()))
    __TS__SparseArrayPush(
        ____array_11,
        unpack(brackets("]", "next"))
    )
    __TS__SparseArrayPush(
        ____array_11,
        unpack(brackets("[", "previous"))
    )
    __TS__SparseArrayPush(
        ____array_11,
        unpack(hunks())
    )
    __TS__SparseArrayPush(
        ____array_11,
        unpack(scopes())
    )
    return {__TS__SparseArraySpread(____array_11)}
end
return ____exports
