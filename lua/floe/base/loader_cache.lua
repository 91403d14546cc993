-- Generated from src/base/loader_cache.ts. Do not edit.
local ____exports = {}
--- An empty chunk counts as one line.
local function hasLines(chunk)
    return (debug.getinfo(chunk, "S").lastlinedefined or 0) > 1
end
local function forget(file)
    local name = vim.uri_encode(
        vim.fs.normalize(file, {expand_env = false}),
        "rfc2396"
    )
    vim.uv.fs_unlink(((vim.loader.path .. "/") .. name) .. "c")
end
--- A `loadfile` that reads the source itself whenever the cache lets it down.
function ____exports.guarded(cached, plain)
    return function(file, mode, environment)
        local ok, found = pcall(function() return (cached(file, mode, environment)) end)
        if ok and found ~= nil and hasLines(found) then
            return found
        end
        local chunk, message = plain(file, mode, environment)
        if ok and chunk and (found == nil or hasLines(chunk)) then
            forget(file)
        end
        if chunk then
            return chunk
        end
        return chunk, message
    end
end
return ____exports
