-- Generated from modules/features/picker/telescope/files.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local jobs = ____api.jobs
local patch = ____api.patch
local use = ____api.use
local ____listing = require("floe.modules.features.picker.telescope.listing")
local advance = ____listing.advance
local lineOf = ____listing.lineOf
local newListing = ____listing.newListing
local newSearch = ____listing.newSearch
local settle = ____listing.settle
local take = ____listing.take
--- As many as telescope lets one scroll through.
local MOST = 250
local SLICE, REFRESH = 5, 80
local function now()
    return vim.uv.hrtime() / 1000000
end
local function list(source, ____bindingPattern0)
    local ignored
    ignored = ____bindingPattern0.file_ignore_patterns
    if ignored == nil then
        ignored = {}
    end
    local ____newListing_result_0 = newListing()
    source.listing = ____newListing_result_0
    local listing = ____newListing_result_0
    local function skip(line)
        return __TS__ArraySome(
            ignored,
            function(____, pattern) return (string.find(line, pattern)) ~= nil end
        )
    end
    local function arrived(_, chunk)
        if source.listing ~= listing then
            return
        end
        take(listing, chunk or (listing.rest == "" and "" or "\n"), #ignored > 0 and skip or nil)
        source.ended = chunk == nil
        local ____opt_1 = source.wake
        if ____opt_1 ~= nil then
            ____opt_1()
        end
    end
    source.search = nil
    local settings = {cwd = source.options.cwd, stdout = arrived, stderr = false}
    source.process = vim.system(source.command, settings)
end
local function entryOf(source, line)
    local ____source_entries_3, ____line_4 = source.entries, line
    if ____source_entries_3[____line_4] == nil then
        ____source_entries_3[____line_4] = source.options.entry_maker(line)
    end
    return source.entries[line]
end
local function count(source, picker, search)
    local finished = source.ended and #search.matches == #source.listing.blocks
    local ____temp_6 = {source.listing.size, source.listing.size - search.count}
    picker.stats.processed = ____temp_6[1]
    picker.stats.filtered = ____temp_6[2]
    picker:get_status_updater(picker.prompt_win, picker.prompt_bufnr)({completed = finished})
end
--- Searches what has come, in slices. Returns false if a key has ended this turn.
local function catchUp(source, search, wanted)
    local limit = source.ended and math.huge or now() + REFRESH
    do
        local ____end = now() + SLICE
        while advance(source.listing, search, MOST) and now() < limit do
            do
                if now() < ____end then
                    goto __continue12
                end
                jobs.pause(0)
                if not wanted() then
                    return false
                end
                ____end = now() + SLICE
            end
            ::__continue12::
        end
    end
    return true
end
--- The rows in sight come first, with the preview, and the rest after that frame.
local function draw(source, picker, lines, complete, wanted)
    local search, chosen = source.search, picker:get_selection()
    local height = vim.api.nvim_win_get_height(picker.results_win)
    local function add(first, last)
        for index = first, math.min(last, #lines) - 1 do
            local entry = entryOf(source, lines[index + 1])
            if entry then
                picker.manager:add_entry(picker, index + 1, entry, search.prompt)
            end
        end
    end
    local ____temp_7
    if source.moved == search.prompt then
        ____temp_7 = chosen
    else
        ____temp_7 = nil
    end
    local moved = ____temp_7
    add(0, moved == nil and height or MOST)
    complete()
    jobs.wait(function(done) return done() end)
    if not wanted() then
        return
    end
    local ____temp_8
    if moved == nil then
        ____temp_8 = nil
    else
        ____temp_8 = picker.manager:find_entry(moved)
    end
    local index = ____temp_8
    if index ~= nil then
        picker:set_selection(picker:get_row(index))
    end
    count(source, picker, search)
    do
        local first = moved == nil and height or MOST
        while first < #lines do
            jobs.pause(first == height and 10 or 0)
            if not wanted() then
                return
            end
            add(first, first + 20)
            first = first + 20
        end
    end
end
local function answer(source, picker, prompt, complete)
    local ____source_9, ____turn_10 = source, "turn"
    local ____source_turn_11 = ____source_9[____turn_10] + 1
    ____source_9[____turn_10] = ____source_turn_11
    local turn = ____source_turn_11
    local function wanted()
        return source.turn == turn and not picker.closed and vim.api.nvim_win_is_valid(picker.results_win)
    end
    local ____source_14 = source
    local ____opt_12 = source.search
    local ____temp_15 = (____opt_12 and ____opt_12.prompt) == prompt and source.search or newSearch(prompt, source.search)
    ____source_14.search = ____temp_15
    local search = ____temp_15
    local function best()
        return __TS__ArrayMap(
            settle(search, MOST),
            function(____, row) return lineOf(row) end
        )
    end
    local function isBehind()
        return #search.matches < #source.listing.blocks
    end
    if source.listing.size == 0 and not source.ended then
        jobs.wait(function(done)
            local function ____temp_16()
                source.wake = nil
                local ____ = nil
                return done()
            end
            source.wake = ____temp_16
            return ____temp_16
        end)
    end
    if not wanted() or not catchUp(source, search, wanted) then
        return
    end
    local shown = best()
    draw(
        source,
        picker,
        shown,
        complete,
        wanted
    )
    while wanted() and (not source.ended or isBehind()) do
        do
            if not isBehind() then
                jobs.pause(15)
            end
            if not wanted() or not catchUp(source, search, wanted) then
                return
            end
            count(source, picker, search)
            if vim.deep_equal(
                best(),
                shown
            ) then
                goto __continue34
            end
            source.moved = (picker.manager:find_entry(picker:get_selection()) or 1) > 1 and prompt or nil
            return picker:refresh()
        end
        ::__continue34::
    end
    if wanted() then
        count(source, picker, search)
    end
end
local function pickerOf(finder)
    local state = use("telescope.state")
    for ____, buffer in ipairs(state.get_existing_prompt_bufnrs()) do
        local ____state_get_status_result_17 = state.get_status(buffer)
        local picker = ____state_get_status_result_17.picker
        if (picker and picker.finder) == finder then
            return picker
        end
    end
    return nil
end
--- Every entry that matches, for the quickfix list.
local function everything(source)
    local ____newSearch_22 = newSearch
    local ____opt_20 = source.search
    local search = ____newSearch_22(____opt_20 and ____opt_20.prompt or "", source.search)
    while advance(source.listing, search, source.listing.size + 1) do
    end
    local entries = {}
    for ____, row in ipairs(settle(search, source.listing.size + 1)) do
        entries[#entries + 1] = source.options.entry_maker(lineOf(row))
    end
    return entries
end
local function newFinder(command, options, stock)
    local source = {
        command = command,
        options = options,
        listing = newListing(),
        ended = false,
        entries = {},
        turn = 0
    }
    local own = false
    local finder = {
        everything = function() return own and everything(source) or nil end,
        close = function()
            stock:close()
            source.turn = source.turn + 1
            if source.ended or not source.process then
                return
            end
            source.process:kill("sigterm")
            source.process = nil
            source.listing = newListing()
        end
    }
    local function find(_, prompt, result, complete)
        local picker = pickerOf(finder)
        local ____temp_27 = (picker and picker.sorter.floe) == true
        if ____temp_27 then
            local ____opt_25 = options.entry_maker("a/b")
            ____temp_27 = (____opt_25 and ____opt_25.ordinal) == "a/b"
        end
        own = ____temp_27
        if not picker or not own then
            return stock(prompt, result, complete)
        end
        if not source.process then
            list(source, picker)
        end
        jobs.start(function() return answer(source, picker, prompt, complete) end)
    end
    return setmetatable(finder, {__call = find})
end
function ____exports.install()
    local function finders()
        return use("telescope.finders")
    end
    patch(
        "telescope: finder",
        finders,
        "new_oneshot_job",
        function(make) return function(command, options)
            local stock = make(command, options)
            return options and options.floe_files and newFinder(command, options, stock) or stock
        end end
    )
end
return ____exports
