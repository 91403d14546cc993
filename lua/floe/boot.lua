-- Generated from src/boot.ts. Do not edit.
local ____exports = {}
local function readChunks(file, codec)
    local handle = io.open(file, "rb")
    if not handle then
        return {}
    end
    local text = handle:read("*a")
    handle:close()
    local ok, chunks = pcall(codec.decode, text or "")
    return ok and type(chunks) == "table" and chunks or ({})
end
function ____exports.install(root)
    local load = require
    local fast, buffer = pcall(load, "string.buffer")
    local ____fast_0
    if fast then
        ____fast_0 = buffer
    else
        ____fast_0 = load("vim.mpack")
    end
    local codec = ____fast_0
    local file = vim.fn.stdpath("cache") .. "/floe/chunks-v1"
    local chunks = readChunks(file, codec)
    local unsaved = false
    local function save()
        if not unsaved then
            return
        end
        unsaved = false
        require("floe.util.fs").tryWrite(
            file,
            codec.encode(chunks)
        )
    end
    local function loader(name)
        if name ~= "floe" and string.sub(name, 1, 5) ~= "floe." then
            return nil
        end
        local path = ((root .. "/lua/") .. (name == "floe" and "floe/init" or (string.gsub(name, "%.", "/")))) .. ".lua"
        local stat = vim.uv.fs_stat(path)
        if not stat then
            return nil
        end
        local stamp = (((((path .. ":") .. tostring(stat.size)) .. ":") .. tostring(stat.mtime.sec)) .. ":") .. tostring(stat.mtime.nsec)
        local cached = chunks[name]
        if type(cached) == "table" and cached.stamp == stamp and type(cached.code) == "string" then
            local chunk = loadstring(cached.code)
            if chunk then
                return chunk
            end
        end
        local chunk, message = loadfile(path)
        if not chunk then
            error(
                tostring(message),
                0
            )
        end
        chunks[name] = {
            stamp = stamp,
            code = string.dump(chunk)
        }
        if not unsaved then
            vim.defer_fn(save, 1000)
        end
        unsaved = true
        return chunk
    end
    vim.loader.enable()
    table.insert(_G.package.loaders, 2, loader)
    _G.package.loaded["floe.boot"] = {root = root}
    vim.api.nvim_create_autocmd("VimLeavePre", {callback = save})
end
return ____exports
