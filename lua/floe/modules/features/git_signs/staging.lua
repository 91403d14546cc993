-- Generated from modules/features/git_signs/staging.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local jobs = ____api.jobs
local texts = ____api.texts
____exports.BOM = "﻿"
local function git(____bindingPattern0, args, stdin)
    local repo
    repo = ____bindingPattern0.git_obj.repo
    local command = {
        "git",
        "--literal-pathspecs",
        "--git-dir=" .. repo.gitdir,
        "--work-tree=" .. repo.toplevel,
        unpack(args)
    }
    local outcome = jobs.run(command, {cwd = repo.toplevel, stdin = stdin})
    return outcome.ok and outcome.stdout or error(
        texts.firstLine(jobs.reason(outcome)),
        0
    )
end
local function optionsOf(____bindingPattern0)
    local bufnr
    bufnr = ____bindingPattern0.bufnr
    return vim.bo[bufnr]
end
local function withoutCr(text)
    return (string.gsub(text, "\r\n", "\n"))
end
local function diff(old, now)
    return vim.text.diff(old, now, {result_type = "indices"})
end
--- Each with its end.
local function linesOf(text)
    local lines = {}
    for line in string.gmatch(text, "[^\n]*\n?") do
        if line ~= "" then
            lines[#lines + 1] = line
        end
    end
    return lines
end
--- The buffer as it would be written, but still in UTF-8.
local function textOf(file)
    local ____optionsOf_result_0 = optionsOf(file)
    local bomb = ____optionsOf_result_0.bomb
    local endofline = ____optionsOf_result_0.endofline
    local fileformat = ____optionsOf_result_0.fileformat
    local ____end = fileformat == "dos" and "\r\n" or "\n"
    local isEmpty = vim.api.nvim_buf_call(
        file.bufnr,
        function() return vim.fn.wordcount().bytes end
    ) == 0
    local body = table.concat(
        vim.api.nvim_buf_get_lines(file.bufnr, 0, -1, false),
        ____end
    )
    return ((bomb and ____exports.BOM or "") .. body) .. (endofline and not isEmpty and ____end or "")
end
local function encoded(file, text)
    local encoding = optionsOf(file).fileencoding
    if encoding == "" or encoding == "utf-8" then
        return text
    end
    local bytes = vim.iconv(text, "utf-8", encoding)
    if bytes ~= nil and vim.iconv(bytes, encoding, "utf-8") == text then
        return bytes
    end
    return error("not all of the text can be written as " .. encoding, 0)
end
--- Raises unless the buffer's lines are the lines that git stores. It runs no filter to find out.
function ____exports.expectLines(file)
    local ____optionsOf_result_1 = optionsOf(file)
    local fileencoding = ____optionsOf_result_1.fileencoding
    local fileformat = ____optionsOf_result_1.fileformat
    if __TS__ArraySome(
        {"utf-16", "utf-32", "ucs-"},
        function(____, wide) return vim.startswith(fileencoding, wide) end
    ) then
        error("git sees no lines in " .. fileencoding, 0)
    end
    if fileformat == "mac" then
        error("git sees no lines that end in CR", 0)
    end
    local found = git(file, {
        "check-attr",
        "-z",
        "filter",
        "ident",
        "working-tree-encoding",
        "--",
        file.git_obj.relpath
    })
    for name, value in string.gmatch(found, "%Z*%z(%Z*)%z(%Z*)%z") do
        do
            if value == "unspecified" or value == "unset" or name == "ident" and not __TS__StringIncludes(
                textOf(file),
                "$Id"
            ) then
                goto __continue18
            end
            local ____error_3 = error
            local ____temp_2
            if value == "set" then
                ____temp_2 = name
            else
                ____temp_2 = (tostring(name) .. "=") .. tostring(value)
            end
            ____error_3(
                ("git converts this file (" .. tostring(____temp_2)) .. ")",
                0
            )
        end
        ::__continue18::
    end
end
local function entryOf(file)
    local listed = git(file, {
        "ls-files",
        "--stage",
        "--eol",
        "--",
        file.git_obj.relpath
    })
    local mode, id, stage, ends, attributes = string.match(listed, "^(%d+) (%x+) (%d)\ti/(%S*).-attr/([^\t]*)")
    if attributes == nil then
        attributes = ""
    end
    if id == nil then
        local ____opt_4 = vim.uv.fs_stat(file.git_obj.file)
        local runs = bit.band(____opt_4 and ____opt_4.mode or 0, 64) ~= 0 and vim.fn.has("win32") == 0
        return {mode = runs and "100755" or "100644", text = "", unmerged = false, keepsCr = false}
    end
    return {
        mode = mode,
        text = git(file, {"cat-file", "blob", id}),
        unmerged = stage ~= "0",
        keepsCr = (ends == "crlf" or ends == "mixed") and not vim.startswith(attributes .. " ", "text ")
    }
end
--- What `git add` would store for a file with these bytes. Unlike it, `hash-object` does not look at the index.
local function asAdded(file, entry, bytes)
    if entry.keepsCr then
        return bytes
    end
    local id = git(file, {"hash-object", "-w", "--path=" .. file.git_obj.relpath, "--stdin"}, bytes)
    return git(
        file,
        {
            "cat-file",
            "blob",
            vim.trim(id)
        }
    )
end
local function store(file, ____bindingPattern0, text)
    local mode
    mode = ____bindingPattern0.mode
    local id = vim.trim(git(file, {"hash-object", "-w", "--no-filters", "--stdin"}, text))
    git(file, {
        "update-index",
        "--add",
        "--cacheinfo",
        mode,
        id,
        file.git_obj.relpath
    })
    file.git_obj.object_name = id
end
--- How many lines come before a span. An empty one is named by the line above it.
local function above(____bindingPattern0)
    local count
    local start
    start = ____bindingPattern0.start
    count = ____bindingPattern0.count
    return count == 0 and start or start - 1
end
local function taken(lines, span)
    return __TS__ArraySlice(
        lines,
        above(span),
        above(span) + span.count
    )
end
--- Whether a span that gitsigns made still describes these lines. It is careless of their ends, and of the mark.
local function holds(file, lines, span)
    local function bare(line)
        return (string.gsub((string.gsub(line, "^" .. ____exports.BOM, "")), "\r*\n?$", ""))
    end
    return vim.deep_equal(
        __TS__ArrayMap(
            taken(lines, span),
            function(____, line) return bare(line) end
        ),
        __TS__ArrayMap(
            span.lines,
            function(____, line) return bare(encoded(file, line)) end
        )
    )
end
--- The spans are in order. A last line that is last no longer gets the end of the file's first.
local function spliced(lines, changes)
    local result = {}
    local done = 0
    for ____, ____value in ipairs(changes) do
        local span = ____value[1]
        local replacement = ____value[2]
        vim.list_extend(
            vim.list_extend(
                result,
                __TS__ArraySlice(
                    lines,
                    done,
                    above(span)
                )
            ),
            replacement
        )
        done = above(span) + span.count
    end
    vim.list_extend(
        result,
        __TS__ArraySlice(lines, done)
    )
    local ____end = vim.endswith(result[1] or "", "\r\n") and "\r\n" or "\n"
    return table.concat(__TS__ArrayMap(
        result,
        function(____, line, index) return (index == #result - 1 or vim.endswith(line, "\n")) and line or line .. ____end end
    ))
end
local OUT_OF_DATE = "the signs do not match the index"
--- `signed` is the text that the signs are drawn against.
function ____exports.stage(file, hunks, signed)
    local text = textOf(file)
    local ____temp_6 = {
        encoded(file, text),
        optionsOf(file)
    }
    local bytes = ____temp_6[1]
    local buftype = ____temp_6[2].buftype
    local modified = ____temp_6[2].modified
    if buftype == "" and not modified and (files.read(file.git_obj.file)) ~= bytes then
        error("the file on the disk is not what this buffer shows", 0)
    end
    local entry = entryOf(file)
    local whole = asAdded(file, entry, bytes)
    local old, now = linesOf(entry.text), linesOf(whole)
    local result = spliced(
        old,
        __TS__ArrayMap(
            hunks,
            function(____, ____bindingPattern0)
                local added
                local removed
                removed = ____bindingPattern0.removed
                added = ____bindingPattern0.added
                return {
                    removed,
                    taken(now, added)
                }
            end
        )
    )
    if result ~= whole then
        if entry.unmerged then
            error("a part of a file cannot settle its conflict", 0)
        end
        if not __TS__ArrayEvery(
            hunks,
            function(____, ____bindingPattern0)
                local added
                local removed
                removed = ____bindingPattern0.removed
                added = ____bindingPattern0.added
                return holds(file, old, removed) and holds(file, now, added)
            end
        ) then
            error(OUT_OF_DATE, 0)
        end
        if not vim.deep_equal(
            diff(entry.text, whole),
            diff(signed, text)
        ) then
            local onlyEnds = withoutCr(encoded(file, signed)) == withoutCr(entry.text)
            error(onlyEnds and "git would change other line ends than the signs show" or OUT_OF_DATE, 0)
        end
    end
    store(file, entry, result)
    for ____, hunk in ipairs(hunks) do
        hunk.replaced = taken(old, hunk.removed)
    end
end
--- Its `added` counts the buffer's lines, and its `removed` those of HEAD.
function ____exports.unstage(file, ____bindingPattern0, signed)
    local replaced
    local removed
    local added
    added = ____bindingPattern0.added
    removed = ____bindingPattern0.removed
    replaced = ____bindingPattern0.replaced
    local entry = entryOf(file)
    local span = __TS__ObjectAssign({}, added)
    for ____, ____value in ipairs(diff(
        signed,
        textOf(file)
    )) do
        local gone = ____value[2]
        local start = ____value[3]
        local count = ____value[4]
        if above({start = start, count = count}) + count <= above(added) then
            span.start = span.start + (gone - count)
        end
    end
    local lines = linesOf(entry.text)
    local head = (replaced or removed.count == 0) and ({}) or linesOf(git(file, {"show", "HEAD:" .. file.git_obj.relpath}))
    if entry.unmerged or not holds(file, lines, span) or not (replaced or holds(file, head, removed)) then
        error(OUT_OF_DATE, 0)
    end
    store(
        file,
        entry,
        spliced(
            lines,
            {{
                span,
                replaced or taken(head, removed)
            }}
        )
    )
end
--- For the index's side of a diff, when it is written.
function ____exports.stageLines(file, lines)
    local entry = entryOf(file)
    store(
        file,
        entry,
        asAdded(
            file,
            entry,
            encoded(
                file,
                table.concat(lines, "\n")
            )
        )
    )
end
return ____exports
