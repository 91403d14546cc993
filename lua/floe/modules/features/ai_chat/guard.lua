-- Generated from modules/features/ai_chat/guard.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local isOffline = ____api.isOffline
local notice = ____api.notice
local patch = ____api.patch
local plan = ____api.plan
local project = ____api.project
local relyOn = ____api.relyOn
local texts = ____api.texts
local tools = ____api.tools
local use = ____api.use
local ____model = require("floe.modules.features.ai_chat.model")
local isLocal = ____model.isLocal
local knownKeys = ____model.knownKeys
local last = {text = "", time = -math.huge}
--- codecompanion logs one failure several times over.
local function tell(text)
    if vim.uv.now() - last.time < (__TS__StringIncludes(text, last.text) and 5000 or 500) then
        return
    end
    notice(text, "warn")
    last = {
        text = text,
        time = vim.uv.now()
    }
end
local function masked(text)
    local result = text
    local ____knownKeys_2 = knownKeys
    local ____opt_0 = plan().allModules.ai_chat
    for ____, key in ipairs(____knownKeys_2(____opt_0 and ____opt_0.module.settings)) do
        result = (string.gsub(
            result,
            vim.pesc(key),
            "<key>"
        ))
    end
    return result
end
--- Its messages are whole responses, which would ask for Enter.
local function tameLog()
    for ____, handler in ipairs(use("codecompanion.utils.log").get_root().handlers) do
        local handle = handler.handle
        handler.handle = function(level, text)
            local ____temp_3
            if handler.type == "file" then
                ____temp_3 = handle(
                    level,
                    masked(text)
                )
            else
                ____temp_3 = tell("chat: " .. tools.gist(masked(text)))
            end
            return ____temp_3
        end
    end
end
--- What reads a file by a way that is guarded below, or reads none. Any other is there only if the user's opts name it.
local ALLOWED = {{{"shared", "editor_context"}, {
    "buffer",
    "buffers",
    "selection",
    "viewport",
    "terminal",
    "messages"
}}, {{"chat", "slash_commands"}, {
    "buffer",
    "file",
    "help",
    "now",
    "compact",
    "fork",
    "rename"
}}, {{"chat", "tools"}, {"groups"}}, {{"chat", "tools", "groups"}, {}}}
local function dropUnguarded()
    local ____use_result_4 = use("codecompanion.config")
    local interactions = ____use_result_4.interactions
    local ____opt_5 = plan().allPlugins.codecompanion
    local fragments = ____opt_5 and ____opt_5.fragments or ({})
    for ____, ____value in ipairs(ALLOWED) do
        local path = ____value[1]
        local names = ____value[2]
        local entries = vim.tbl_get(
            interactions,
            unpack(path)
        )
        local function named(name)
            return __TS__ArraySome(
                fragments,
                function(____, ____bindingPattern0)
                    local opts
                    opts = ____bindingPattern0.opts
                    local ____temp_9 = type(opts) == "table"
                    if ____temp_9 then
                        local ____vim_tbl_get_8 = vim.tbl_get
                        local ____array_7 = __TS__SparseArrayNew(
                            opts,
                            "interactions",
                            unpack(path)
                        )
                        __TS__SparseArrayPush(____array_7, name)
                        ____temp_9 = ____vim_tbl_get_8(__TS__SparseArraySpread(____array_7)) ~= nil
                    end
                    return ____temp_9
                end
            )
        end
        for name in pairs(entries) do
            if name ~= "opts" and not __TS__ArrayIncludes(names, name) and not named(name) then
                entries[name] = nil
            end
        end
    end
end
local function refuse(cause)
    if cause == nil then
        return
    end
    tell(cause)
    error(cause, 0)
end
local function guardFiles()
    local function guard(module, field, wrap)
        return patch("codecompanion: files", "codecompanion." .. module, field, wrap)
    end
    local ____project_10 = project
    local bufferWithheld = ____project_10.bufferWithheld
    local fileWithheld = ____project_10.fileWithheld
    for kind, judge in pairs({file = fileWithheld, buffer = bufferWithheld}) do
        guard(
            "interactions.chat.helpers",
            ("format_" .. kind) .. "_for_llm",
            function(read) return function(source, ...)
                refuse(judge(source))
                return read(source, ...)
            end end
        )
    end
    guard(
        "utils.buffers",
        "get_content",
        function(read) return function(buffer, range) return bufferWithheld(buffer) or read(buffer, range) end end
    )
    guard(
        "utils.context",
        "get",
        function(get) return function(buffer, args)
            local context = get(buffer, args)
            local cause = bufferWithheld(context.bufnr)
            local ____temp_13 = cause ~= nil
            if ____temp_13 then
                local ____opt_11 = context.lines
                ____temp_13 = (____opt_11 and #____opt_11 or 0) > 0
            end
            if ____temp_13 then
                tell(cause)
            end
            return cause == nil and context or __TS__ObjectAssign({}, context, {lines = {}, code = nil})
        end end
    )
end
local function isCalledByIt()
    do
        local level = 3
        while level <= 5 do
            local ____opt_18 = debug.getinfo(level, "S")
            local ____opt_14 = ____opt_18 and ____opt_18.source
            if ____opt_14 ~= nil then
                local ____opt_15 = debug.getinfo(level, "S")
                ____opt_14 = __TS__StringIncludes(____opt_15 and ____opt_15.source, "/codecompanion/")
            end
            if ____opt_14 then
                return true
            end
            level = level + 1
        end
    end
    return false
end
--- It hands curl the key in a file, and would leave that behind after a failure.
local function supervise(request, url)
    local ____texts_capture_22 = texts.capture
    local ____opt_20 = request.raw
    local headers = ____texts_capture_22(
        ____opt_20 and __TS__ArrayFind(
            request.raw,
            function(____, word) return vim.startswith(word, "@") end
        ) or "",
        "^@(.+%.headers)$"
    )
    local variable = texts.capture((url .. " ") .. ((files.read(headers or "")) or ""), "[%u_]+_API_KEY")
    local function forget()
        return headers ~= nil and ({vim.uv.fs_unlink(headers)})
    end
    local ____request_23 = request
    local callback = ____request_23.callback
    local failed = ____request_23.on_error
    local host = texts.capture(url, "://([^/?]+)") or url
    local function report(text)
        return vim.schedule(function() return tell((host .. " ") .. tools.gist(masked(text))) end)
    end
    if callback then
        request.callback = function(response)
            forget()
            local ____temp_24 = response or ({})
            local status = ____temp_24.status
            if status == nil then
                status = 0
            end
            local body = ____temp_24.body
            if body == nil then
                body = ""
            end
            if status >= 400 then
                report((("answers " .. tostring(status)) .. ": ") .. (texts.capture(body, "\"message\"%s*:%s*\"(.-[^\\])\"") or body))
            end
            callback(response)
        end
    end
    if failed then
        request.on_error = function(failure)
            forget()
            report("cannot be reached: " .. tostring(texts.capture(failure.message or "", "curl: [^\"]*") or failure.message))
            failed(failure)
        end
    end
    local offline = isOffline() and not isLocal(url) and ("Floe is offline, so " .. host) .. " is not asked" or nil
    local ____offline_26 = offline
    if ____offline_26 == nil then
        local ____temp_25
        if variable == nil then
            ____temp_25 = nil
        else
            ____temp_25 = (host .. " needs a key: set $") .. variable
        end
        ____offline_26 = ____temp_25
    end
    local cause = ____offline_26
    if cause ~= nil then
        forget()
    end
    return cause
end
local function guardRequests()
    local function curl()
        return use("plenary.curl")
    end
    for ____, method in ipairs({"get", "post"}) do
        patch(
            "codecompanion: requests",
            curl,
            method,
            function(send) return function(first, second)
                if not isCalledByIt() then
                    return send(first, second)
                end
                local request = type(first) == "string" and (second or ({})) or first
                local failed = request.on_error
                local cause = supervise(
                    request,
                    type(first) == "string" and first or (first.url or "")
                )
                if cause == nil then
                    return send(first, second)
                end
                tell(cause);
                (failed or error(cause, 0))({message = cause})
                return {}
            end end
        )
        local ____use_result_static_27 = use("codecompanion.http").static
        local methods = ____use_result_static_27.methods
        methods[method] = {default = curl()[method]}
    end
end
function ____exports.install()
    relyOn("codecompanion: requests", guardRequests)
    relyOn("codecompanion: files", dropUnguarded)
    guardFiles()
    relyOn("codecompanion: log", tameLog)
end
return ____exports
