-- Generated from src/boot.ts. Do not edit.
local ____exports = {}
local HEAD = 8
--- Plain Lua ignores the mode.
local loadBytecode = loadstring
--- A reader that fills one buffer again and again, where LuaJIT allows. A string for each chunk makes a start 2 ms later.
local function bufferReader(file)
    local load = require
    local ffi, bytes = load("ffi"), load("string.buffer").new()
    if ffi.os == "Windows" or not ffi.abi("64bit") then
        return nil
    end
    ffi.cdef("int floe_pread(int, void *, size_t, int64_t) asm(\"pread\")")
    local read = ffi.C.floe_pread
    loadstring(bytes)
    return function(offset, length) return bytes:commit(math.max(
        read(
            file,
            bytes:reset():reserve(length),
            length,
            offset
        ),
        0
    )) end
end
local function plainStamp(path)
    local stat = vim.uv.fs_stat(path)
    return stat and stat.size, stat and stat.mtime.sec + stat.mtime.nsec / 1000000000
end
--- The same on Linux, without the five tables of `fs_stat`, which cost another 3 ms. `statx` is alike on every processor.
local function quickStamp()
    local load = require
    local ffi = load("ffi")
    if ffi.os ~= "Linux" or not ffi.abi("le") then
        return nil
    end
    ffi.cdef("int floe_statx(int, const char *, int, unsigned, void *) asm(\"statx\")")
    local statx, words = ffi.C.floe_statx, ffi.new("uint32_t[64]")
    local WORKING_FOLDER, SIZE_AND_TIME, SIZE, SECONDS, NANOSECONDS = -100, 576, 10, 28, 30
    return function(path)
        if statx(
            WORKING_FOLDER,
            path,
            0,
            SIZE_AND_TIME,
            words
        ) ~= 0 then
            return plainStamp(path)
        end
        return words[SIZE], words[SECONDS] + words[NANOSECONDS] / 1000000000
    end
end
local hasQuick, quick = pcall(quickStamp)
local ____hasQuick_2
if hasQuick then
    ____hasQuick_2 = quick
else
    ____hasQuick_2 = nil
end
local stampOf = ____hasQuick_2 or plainStamp
local function openCache(root)
    local fast, buffer = pcall(require, "string.buffer")
    local ____fast_3
    if fast then
        ____fast_3 = buffer
    else
        ____fast_3 = vim.mpack
    end
    local codec = ____fast_3
    local path = vim.fn.stdpath("cache") .. "/floe/chunks-v1"
    local file = vim.uv.fs_open(path, "r", 0)
    local function slice(offset, length)
        return file == nil and "" or ((vim.uv.fs_read(file, length, offset)) or "")
    end
    local indexLength = tonumber(slice(0, HEAD)) or 0
    local readable, index = pcall(function() return codec.decode(slice(HEAD, indexLength)) end)
    local entries = readable and type(index) == "table" and index.root == root and index.entries or ({})
    local function stored(entry)
        return slice(HEAD + indexLength + entry[3], entry[4])
    end
    local buffered, reader = pcall(bufferReader, file)
    local ____temp_4
    if file ~= nil and buffered then
        ____temp_4 = reader
    else
        ____temp_4 = nil
    end
    local read = ____temp_4 or slice
    local fresh = {}
    local unsaved = false
    local function save()
        if not unsaved then
            return
        end
        local ____require_result_5 = require("floe.base.fs")
        local tryWrite = ____require_result_5.tryWrite
        unsaved = false
        local next = {root = root, entries = {}}
        local chunks = {}
        local offset = 0
        local function add(name, size, time, code)
            next.entries[name] = {size, time, offset, #code}
            chunks[#chunks + 1] = code
            offset = offset + #code
        end
        for name, ____temp_6 in pairs(fresh) do
            local code
            local time
            local size
            size = ____temp_6[1]
            time = ____temp_6[2]
            code = ____temp_6[3]
            add(name, size, time, code)
        end
        for name, entry in pairs(entries) do
            if not fresh[name] then
                add(
                    name,
                    entry[1],
                    entry[2],
                    stored(entry)
                )
            end
        end
        local head = codec.encode(next)
        tryWrite(
            path,
            (string.format("%08d", #head) .. head) .. table.concat(chunks)
        )
    end
    return {
        save = save,
        find = function(name, size, time)
            local entry = entries[name]
            if (entry and entry[1]) ~= size or entry[2] ~= time then
                return nil
            end
            local code = read(HEAD + indexLength + entry[3], entry[4])
            local ____temp_9
            if #code == entry[4] then
                ____temp_9 = (loadBytecode(code, name, "b"))
            else
                ____temp_9 = nil
            end
            return ____temp_9
        end,
        add = function(name, size, time, code)
            fresh[name] = {size, time, code}
            if not unsaved then
                vim.defer_fn(save, 1000)
            end
            unsaved = true
        end
    }
end
local function loadModule(root, cache, plain, name)
    if name ~= "floe" and string.sub(name, 1, 5) ~= "floe." then
        return nil
    end
    local source = ((root .. "/lua/") .. (name == "floe" and "floe/init" or (string.gsub(name, "%.", "/")))) .. ".lua"
    local size, time = stampOf(source)
    if time == nil then
        time = 0
    end
    if size == nil then
        return nil
    end
    local cached = cache.find(name, size, time)
    if cached ~= nil then
        return cached
    end
    local chunk, message = plain(source)
    if not chunk then
        error(
            tostring(message),
            0
        )
    end
    cache.add(
        name,
        size,
        time,
        string.dump(chunk)
    )
    return chunk
end
function ____exports.install(root)
    local globals = _G
    local plain = globals.loadfile
    local cache = openCache(root)
    pcall(vim.loader.enable)
    local function loader(name)
        return loadModule(root, cache, plain, name)
    end
    table.insert(_G.package.loaders, 2, loader)
    _G.package.loaded["floe.boot"] = {root = root}
    require("floe.base.patch").patch(
        "Neovim: loadfile",
        globals,
        "loadfile",
        function(cached) return require("floe.base.loader_cache").guarded(cached, plain) end
    )
    require("floe.trust.guards").installGuards()
    vim.api.nvim_create_autocmd("VimLeavePre", {callback = cache.save})
end
return ____exports
