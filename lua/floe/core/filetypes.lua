-- Generated from src/core/filetypes.ts. Do not edit.
local ____exports = {}
--- `Ice.ft:set(ft, fn)`. It sits in a metatable, so that `pairs(Ice.ft)` gives only callbacks.
local function set(callbacks, pattern, callback)
    if type(pattern) ~= "string" or type(callback) ~= "function" then
        error("Ice.ft:set takes a filetype and a function, and is called with a colon", 0)
    end
    local earlier = rawget(callbacks, pattern)
    callbacks[pattern] = function(event)
        if type(earlier) == "function" then
            earlier(event)
        end
        callback(event)
    end
end
local function wrapAtWords()
    vim.cmd("setlocal linebreak")
end
function ____exports.filetypeCallbacks()
    local callbacks = {markdown = wrapAtWords, text = wrapAtWords}
    setmetatable(callbacks, {__index = {set = set}})
    return callbacks
end
return ____exports
