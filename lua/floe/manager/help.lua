-- Generated from src/manager/help.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local read = ____fs.read
local tryWrite = ____fs.tryWrite
local paths = require("floe.base.paths")
local ____runtimepath = require("floe.base.runtimepath")
local addPlugin = ____runtimepath.addPlugin
local folders = ____runtimepath.folders
local searchable = ____runtimepath.searchable
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____registry = require("floe.manager.registry")
local live = ____registry.live
local HOME = paths.cache .. "/help"
--- vim.pack cannot write the tags under a home with wildcard characters in its name.
local function mendTags()
    for ____, ____value in ipairs(entries(live)) do
        local source = ____value[2].source
        local dir = ____value[2].dir
        do
            if source ~= "floe" or exists(dir .. "/doc/tags") or not exists(dir .. "/doc") then
                goto __continue3
            end
            require("floe.install.plugin").helpTags(dir)
        end
        ::__continue3::
    end
end
function ____exports.linkHelp()
    local docs = __TS__ArrayMap(
        entries(live),
        function(____, ____bindingPattern0)
            local plugin
            plugin = ____bindingPattern0[2]
            return plugin.dir .. "/doc"
        end
    )
    local stamp = table.concat(
        __TS__ArrayMap(
            docs,
            function(____, doc)
                local ____doc_2 = doc
                local ____opt_0 = vim.uv.fs_stat(doc .. "/tags")
                return (____doc_2 .. " ") .. tostring(____opt_0 and ____opt_0.mtime.sec)
            end
        ),
        "\n"
    )
    if (read(HOME .. "/stamp")) ~= stamp or not vim.uv.fs_stat(HOME .. "/doc/tags") then
        mendTags()
        local lines = {}
        for ____, doc in ipairs(docs) do
            for tag, file, address in string.gmatch((read(doc .. "/tags")) or "", "([^\t\n]+)\t([^\t\n]+)\t([^\n]+)") do
                if not vim.startswith(tag or "", "!_") then
                    lines[#lines + 1] = ((((((tostring(tag) .. "\t") .. doc) .. "/") .. tostring(file)) .. "\t") .. tostring(address)) .. "\n"
                end
            end
        end
        table.sort(lines)
        if tryWrite(
            HOME .. "/doc/tags",
            table.concat(lines)
        ) then
            tryWrite(HOME .. "/stamp", stamp)
        end
    end
    if not __TS__ArrayIncludes(
        folders(vim.o.runtimepath),
        searchable(HOME)
    ) then
        addPlugin(HOME)
    end
end
return ____exports
