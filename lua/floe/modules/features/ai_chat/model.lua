-- Generated from modules/features/ai_chat/model.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local isOffline = ____api.isOffline
local jobs = ____api.jobs
local plan = ____api.plan
local texts = ____api.texts
local use = ____api.use
local HOSTED = {
    "anthropic",
    "openai",
    "openrouter",
    "mistral",
    "deepseek",
    "xai",
    "gemini"
}
local SETTINGS = "Ice.modules.ai_chat.settings"
local function usualVariable(adapter)
    return string.upper(adapter) .. "_API_KEY"
end
local function given(text)
    local ____temp_0
    if text == "" then
        ____temp_0 = nil
    else
        ____temp_0 = text
    end
    return ____temp_0
end
function ____exports.isLocal(url)
    local place = texts.capture(url, "^%a+://([^/?#]*)") or texts.capture(url, "^[^/?#]*") or ""
    local host = (string.gsub(
        string.lower(place),
        ":%d+$",
        ""
    ))
    return __TS__ArrayIncludes({"localhost", "[::1]", "0.0.0.0"}, host) or texts.matches(host, "^127%.%d+%.%d+%.%d+$")
end
local function adapterOf(____bindingPattern0)
    local url
    local adapter
    adapter = ____bindingPattern0.adapter
    url = ____bindingPattern0.url
    if url ~= "" then
        return "openai_compatible"
    end
    local ollama = (vim.env.OLLAMA_HOST ~= nil or vim.fn.executable("ollama") == 1) and "ollama" or nil
    local hosted = __TS__ArrayFind(
        HOSTED,
        function(____, name) return given(vim.env[usualVariable(name)]) ~= nil end
    )
    local ____given_result_2 = given(adapter)
    if ____given_result_2 == nil then
        local ____isOffline_result_1
        if isOffline() then
            ____isOffline_result_1 = ollama or hosted
        else
            ____isOffline_result_1 = hosted or ollama
        end
        ____given_result_2 = ____isOffline_result_1
    end
    return ____given_result_2
end
--- By command.
local printed = {}
--- Every key that may be in use, so that no message shows one.
function ____exports.knownKeys(settings)
    local variables = {
        settings.key_variable,
        unpack(__TS__ArrayMap(
            HOSTED,
            function(____, name) return usualVariable(name) end
        ))
    }
    local all = __TS__ArrayMap(
        variables,
        function(____, name) return name == "" and "" or (vim.env[name] or "") end
    )
    local ____array_3 = __TS__SparseArrayNew(unpack(all))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(__TS__ObjectValues(printed))
    )
    return __TS__ArrayFilter(
        {__TS__SparseArraySpread(____array_3)},
        function(____, key) return #(key or "") >= 6 end
    )
end
--- Raises with what to do. What a failing command prints may be the key, so it is not repeated.
local function keyOf(____bindingPattern0, adapter)
    local variable
    local command
    command = ____bindingPattern0.key_command
    variable = ____bindingPattern0.key_variable
    local line = table.concat(command, " ")
    if line ~= "" and printed[line] == nil then
        jobs.blocking(function()
            local ____jobs_run_result_4 = jobs.run(command, {stdin = "", timeout = 60000})
            local ok = ____jobs_run_result_4.ok
            local code = ____jobs_run_result_4.code
            local stdout = ____jobs_run_result_4.stdout
            local advice = ((((tostring(command[1]) .. " gave no key (exit code ") .. tostring(code)) .. "); see ") .. SETTINGS) .. ".key_command"
            local ____ok_5
            if ok then
                ____ok_5 = texts.capture(stdout, "%S+")
            else
                ____ok_5 = nil
            end
            printed[line] = ____ok_5 or error(advice, 0)
        end)
    end
    local name = given(variable) or (__TS__ArrayIncludes(HOSTED, adapter) and usualVariable(adapter) or nil)
    if line ~= "" or name == nil then
        return printed[line]
    end
    return given(vim.env[name]) or error(((((adapter .. " needs a key: set $") .. name) .. ", or ") .. SETTINGS) .. ".key_command", 0)
end
--- Whether the user has chosen the service in codecompanion's own way.
local function isTheirs()
    local plugin = plan().allPlugins.codecompanion
    local function chooses(opts)
        return type(opts) == "function" or __TS__ArraySome(
            {"interactions", "strategies"},
            function(____, field)
                local ____vim_tbl_get_7 = vim.tbl_get
                local ____opts_6 = opts
                if ____opts_6 == nil then
                    ____opts_6 = {}
                end
                return ____vim_tbl_get_7(____opts_6, field, "chat", "adapter") ~= nil
            end
        )
    end
    local ____opt_8 = plugin
    return (____opt_8 and __TS__ArraySome(
        plugin and plugin.fragments,
        function(____, ____bindingPattern0)
            local config
            local opts
            opts = ____bindingPattern0.opts
            config = ____bindingPattern0.config
            return type(config) == "function" or chooses(opts)
        end
    )) == true
end
--- Why no question can be asked, with what to do about it.
function ____exports.obstacle(settings)
    if vim.fn.executable("curl") == 0 then
        return "the chat needs curl on PATH"
    end
    if isTheirs() then
        return nil
    end
    local adapter = adapterOf(settings)
    if adapter == nil then
        return ("the chat has no model: set a key such as $ANTHROPIC_API_KEY, or " .. SETTINGS) .. ".adapter or .url"
    end
    local address = given(settings.url) or (adapter == "ollama" and (vim.env.OLLAMA_HOST or "localhost") or "")
    if isOffline() and not ____exports.isLocal(address) then
        return ((("Floe is offline, and " .. (given(address) or adapter)) .. " is not on this machine; set ") .. SETTINGS) .. ".url to a local model"
    end
    local ok, cause = pcall(keyOf, settings, adapter)
    local ____ok_12
    if ok then
        ____ok_12 = nil
    else
        ____ok_12 = cause
    end
    return ____ok_12
end
--- The first that the server lists. With none, codecompanion would stop with a traceback, and not with the server's reason.
local function firstModel(adapter)
    return function(...)
        local name = use("codecompanion.adapters.http." .. adapter).schema.model.default(...)
        return type(name) == "string" and name or "default"
    end
end
--- For codecompanion, whose own default would take Copilot's token and contact GitHub.
function ____exports.options(settings)
    local adapter = adapterOf(settings) or "ollama"
    local env = {}
    local changes = {env = env}
    if settings.model ~= "" then
        changes.schema = {model = {default = settings.model}}
    elseif adapter == "ollama" or settings.url ~= "" then
        changes.schema = {model = {default = firstModel(adapter)}}
    end
    if settings.url ~= "" or settings.key_variable ~= "" or #settings.key_command > 0 then
        env.api_key = function() return keyOf(settings, adapter) or "none" end
    end
    if settings.url ~= "" then
        local url = (string.gsub(settings.url, "/+$", ""))
        env.url = texts.matches(url, "://[^/]+/") and url or url .. "/v1"
        local ____temp_13 = {"/chat/completions", "/models"}
        env.chat_url = ____temp_13[1]
        env.models_endpoint = ____temp_13[2]
    end
    local interactions = {chat = {adapter = adapter}, inline = {adapter = adapter}, cmd = {adapter = adapter}, background = {adapter = adapter}}
    return {adapters = {http = {extend = {[adapter] = changes}}, acp = {opts = {show_presets = false}}}, interactions = interactions}
end
function ____exports.health(settings)
    local cause = ____exports.obstacle(settings)
    if cause ~= nil then
        return {{level = "warn", message = cause}}
    end
    local service = isTheirs() and "the service in your spec" or (given(settings.url) or adapterOf(settings))
    return {{
        level = "info",
        message = ("it is set up for " .. tostring(service)) .. ", which doctor does not contact"
    }}
end
return ____exports
