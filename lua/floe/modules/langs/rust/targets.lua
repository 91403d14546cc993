-- Generated from modules/langs/rust/targets.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local texts = ____api.texts
local ____texts_0 = texts
local capture = ____texts_0.capture
local matches = ____texts_0.matches
____exports.crateOf = function(file) return vim.fs.root(file, "Cargo.toml") end
--- Those around the cursor, innermost first. A server that is still reading the project is not waited for.
function ____exports.runnables(____bindingPattern0)
    local buffer
    buffer = ____bindingPattern0.buffer
    local client = __TS__ArrayFind(
        vim.lsp.get_clients({bufnr = buffer}),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return matches(name, "^rust.analyzer$")
        end
    )
    if not client or buffer ~= vim.api.nvim_get_current_buf() then
        return {}
    end
    local position = vim.lsp.util.make_position_params(0, client.offset_encoding)
    local ____opt_1 = client:request_sync("experimental/runnables", position, 1000, buffer)
    local found = ____opt_1 and ____opt_1.result
    local ____found_3 = found
    if ____found_3 == nil then
        ____found_3 = {}
    end
    return __TS__ArrayFilter(
        ____found_3,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind == "cargo"
        end
    )
end
local FOLDERS = {["src/bin"] = "--bin", tests = "--test", examples = "--example", benches = "--bench"}
--- Cargo's options for the target that a file is in, and the modules that it stands for there.
function ____exports.targetOf(file)
    local crate = ____exports.crateOf(file) or ""
    local path = (string.gsub(
        vim.fs.relpath(crate, file) or "",
        "%.rs$",
        ""
    ))
    local function modulesIn(rest)
        return __TS__ArrayFilter(
            vim.split(rest, "/", {trimempty = true}),
            function(____, part) return not __TS__ArrayIncludes({"mod", "main", "lib"}, part) end
        )
    end
    local manifest = (files.read(crate .. "/Cargo.toml")) or ""
    for folder, option in pairs(FOLDERS) do
        do
            local name, rest = string.match(path, ("^" .. folder) .. "/([^/]+)(.*)")
            if rest == nil then
                rest = ""
            end
            if name == nil then
                goto __continue10
            end
            local isTarget = rest == "" or files.exists(((((crate .. "/") .. folder) .. "/") .. name) .. "/main.rs")
            local listed = matches(
                manifest,
                ("%[%[" .. string.sub(option, 3)) .. "%]%]"
            ) and not matches(
                manifest,
                ("name%s*=%s*\"" .. vim.pesc(name)) .. "\""
            )
            return isTarget and not listed and ({
                {option, name},
                modulesIn(rest)
            }) or ({
                {option .. "s"},
                modulesIn(rest)
            })
        end
        ::__continue10::
    end
    local library = files.exists(crate .. "/src/lib.rs") and path ~= "src/main" and ({"--lib"}) or ({})
    local programs = (path == "src/lib" or #library > 0 and not files.exists(crate .. "/src/main.rs")) and ({}) or ({"--bins"})
    local ____array_4 = __TS__SparseArrayNew(unpack(library))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(programs)
    )
    return {
        {__TS__SparseArraySpread(____array_4)},
        modulesIn(capture(path, "^src/(.*)") or "")
    }
end
return ____exports
