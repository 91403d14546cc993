-- Generated from src/inspect/why.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____index = require("floe.apply.keys")
local withdrawn = ____index.withdrawn
local ____records = require("floe.apply.keys.records")
local current = ____records.current
local isPlaced = ____records.isPlaced
local ownerOf = ____records.ownerOf
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local toList = ____table.toList
local ____words = require("floe.base.words")
local spell = ____words.spell
local ____locate = require("floe.check.locate")
local placesOf = ____locate.placesOf
local ____choices = require("floe.config.choices")
local savedChoices = ____choices.savedChoices
local ____effects = require("floe.config.effects")
local effects = ____effects.effects
local unmapped = ____effects.unmapped
local ____outages = require("floe.language.servers.outages")
local outageLines = ____outages.outageLines
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local ____key_names = require("floe.model.key_names")
local keyId = ____key_names.keyId
local ____roles = require("floe.resolve.roles")
local providerName = ____roles.providerName
local ____held_back = require("floe.inspect.held_back")
local heldLine = ____held_back.heldLine
local survey = ____held_back.survey
local trustLine = ____held_back.trustLine
--- The module that declares a key, if that is off.
function ____exports.offModule(plan, key)
    local ____temp_5
    if key.path[1] == "modules" then
        ____temp_5 = plan.allModules[key.path[2]]
    else
        ____temp_5 = nil
    end
    local module = ____temp_5
    return (module and module.enabled) == false and module or nil
end
local function onOff(on)
    return on and "on" or "off"
end
local function changes(path, verb)
    if verb == nil then
        verb = "changed"
    end
    return vim.list.unique(__TS__ArrayMap(
        placesOf(path),
        function(____, ____bindingPattern0)
            local line
            local file
            file = ____bindingPattern0.file
            line = ____bindingPattern0.line
            return (((("  " .. verb) .. " at ") .. paths.short(file)) .. ":") .. tostring(line)
        end
    ))
end
local function aboutModule(plan, name)
    local planned = plan.allModules[name]
    if not planned then
        return {}
    end
    local choice = savedChoices()[name]
    local ____array_0 = __TS__SparseArrayNew(
        (((("module " .. name) .. " is ") .. onOff(planned.enabled)) .. ": ") .. planned.reason,
        "  declared by " .. (planned.builtin and "Floe" or "you"),
        unpack(choice == nil and ({}) or ({("  switched " .. onOff(choice)) .. " in :Floe modules"}))
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(changes(planned.path, planned.builtin and "changed" or "written"))
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArrayFlatMap(
            entries(planned.module.lsp),
            function(____, ____bindingPattern0)
                local key
                key = ____bindingPattern0[1]
                return changes({"lsp", key, "enabled"}, ("its server " .. key) .. " is switched")
            end
        ))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
local function aboutRole(plan, name)
    local role = plan.roles[name]
    if not role then
        return {}
    end
    local holder = role.holder and providerName(role.holder) or (role.rival or "no one")
    return {
        (((("role " .. name) .. " is held by ") .. holder) .. ": ") .. role.reason,
        "  providers: " .. table.concat(
            __TS__ArrayMap(
                role.providers,
                function(____, each) return providerName(each) end
            ),
            ", "
        ),
        unpack(changes({"roles", name}, "chosen"))
    }
end
local function aboutPlugin(plan, name)
    local planned = plan.allPlugins[name]
    if not planned then
        return {}
    end
    local plugin = find(name)
    local state = plugin and (paths.short(plugin.dir) .. ", ") .. (plugin.loaded and "loaded by " .. plugin.loaded.reason or "not loaded yet") or "not installed"
    local ____array_1 = __TS__SparseArrayNew(
        (((("plugin " .. planned.name) .. " is ") .. onOff(planned.enabled)) .. ": ") .. planned.reason,
        "  declared by " .. (#planned.modules > 0 and "module " .. table.concat(planned.modules, ", ") or spell(planned.path)),
        unpack(__TS__ArrayFlatMap(
            planned.keys,
            function(____, key) return changes({"plugins", key}) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_1,
        unpack(__TS__ArrayFlatMap(
            planned.modules,
            function(____, module) return changes({"modules", module, "enabled"}, ("module " .. module) .. " is switched") end
        ))
    )
    __TS__SparseArrayPush(
        ____array_1,
        unpack(planned.enabled and ({"  " .. state}) or ({}))
    )
    return {__TS__SparseArraySpread(____array_1)}
end
local function aboutServer(plan, name)
    local server = __TS__ArrayFind(
        plan.servers,
        function(____, ____bindingPattern0)
            local entry
            local key
            key = ____bindingPattern0.key
            entry = ____bindingPattern0.entry
            return key == name or entry.server == name
        end
    )
    if not server then
        return {}
    end
    local ____array_2 = __TS__SparseArrayNew(
        (((("server " .. server.key) .. " is ") .. onOff(server.enabled)) .. ": ") .. server.reason,
        "  declared by " .. (server.module == nil and "you" or "module " .. server.module),
        unpack(changes({"lsp", server.key}))
    )
    __TS__SparseArrayPush(
        ____array_2,
        unpack(server.module == nil and ({}) or changes({"modules", server.module, "enabled"}, ("module " .. server.module) .. " is switched"))
    )
    return {__TS__SparseArraySpread(____array_2)}
end
--- A module that only gives another distribution's keys would explain every stray one, and so is left out while it is off.
____exports.declaredKeys = function(plan) return __TS__ArrayFilter(
    plan.declaredKeys(),
    function(____, key)
        local ____opt_3 = ____exports.offModule(plan, key)
        return not (____opt_3 and ____opt_3.module.overrides)
    end
) end
local function owner(____bindingPattern0)
    local path
    path = ____bindingPattern0.path
    return path[1] == "modules" and "module " .. tostring(path[2]) or spell(path[1] == "plugins" and __TS__ArraySlice(path, 0, 2) or path)
end
function ____exports.whyNotSet(plan, key)
    local module = ____exports.offModule(plan, key)
    if module then
        return "its module is off: " .. module.reason
    end
    local ____key_user_8
    if key.user then
        ____key_user_8 = nil
    else
        ____key_user_8 = unmapped[(key.mode .. " ") .. key.id]
    end
    local deleted = ____key_user_8
    if deleted then
        return (("it is deleted at " .. paths.short(deleted.file)) .. ":") .. tostring(deleted.line)
    end
    if withdrawn[key] ~= nil then
        return "it yields to a mapping that starts the same way"
    end
    local off = __TS__ArrayFind(
        __TS__ArrayMap(
            key.needs,
            function(____, name) return plan.allPlugins[name] end
        ),
        function(____, plugin) return not (plugin and plugin.enabled) end
    )
    if off then
        return (off.name .. " is off: ") .. off.reason
    end
    local absent = __TS__ArrayFind(
        key.needs,
        function(____, name) return not find(name) end
    )
    local ____temp_11
    if absent == nil or key.fallback ~= nil then
        ____temp_11 = nil
    else
        ____temp_11 = absent .. " is not installed"
    end
    return ____temp_11
end
--- A mapping that is not Floe's, by what it does and where that was written.
local function described(mapping, mode)
    local source = type(mapping.callback) == "function" and debug.getinfo(mapping.callback, "S") or nil
    local script = unpack(
        (mapping.sid or 0) > 0 and vim.fn.getscriptinfo({sid = mapping.sid}) or ({}),
        1,
        1
    )
    local place = source and (paths.short(string.sub(source.source or "", 2)) .. ":") .. tostring(source.linedefined) or script and paths.short(script.name)
    local from = ownerOf(mapping, mode) == "Neovim" and ", by Neovim" or (place == nil and "" or ", from " .. place)
    return ((("\"" .. (mapping.desc or mapping.rhs or "a function")) .. "\"") .. (mapping.buffer == 1 and " in this buffer" or "")) .. from
end
--- What stands in the place of a key that should be on here.
local function usurper(key)
    local mapping = current(key)
    if key.scope ~= "global" and mapping.buffer ~= 1 then
        return nil
    end
    if isPlaced(
        key,
        key.scope == "global" and 0 or vim.api.nvim_get_current_buf()
    ) then
        return nil
    end
    if mapping.lhs == nil then
        local ____key_action_12
        if key.action then
            ____key_action_12 = nil
        else
            ____key_action_12 = "nothing is mapped to it"
        end
        return ____key_action_12
    end
    return "it is mapped to " .. described(mapping, key.mode)
end
local function aboutKey(plan, lhs)
    local id = keyId(lhs)
    local lines = {}
    for ____, ____value in ipairs(effects) do
        local kind = ____value.kind
        local target = ____value.target
        local file = ____value.file
        local line = ____value.line
        if kind == "key" and keyId(target[2]) == id then
            lines[#lines + 1] = (((((("key " .. lhs) .. " (") .. tostring(target[1])) .. ") is yours, and beats any default: mapped at ") .. paths.short(file)) .. ":") .. tostring(line)
        end
    end
    local planned = __TS__ArrayFilter(
        plan.keys,
        function(____, key) return key.id == id end
    )
    for ____, key in ipairs(#planned > 0 and planned or __TS__ArrayFilter(
        ____exports.declaredKeys(plan),
        function(____, each) return each.id == id end
    )) do
        local obstacle = ____exports.whyNotSet(plan, key)
        local ____temp_13
        if obstacle == nil and #planned > 0 then
            ____temp_13 = usurper(key)
        else
            ____temp_13 = nil
        end
        local other = ____temp_13
        local condition = key.action and (", once " .. key.action.id) .. " has run" or (key.scope == "lsp" and ", where a server is attached" or "")
        local on = other == nil and "is on" .. condition or "has given way: " .. other
        local status = obstacle == nil and (#planned > 0 and on or "is not set") or "is off, as " .. obstacle
        __TS__ArrayPush(
            lines,
            (((((("key " .. lhs) .. " (") .. key.mode) .. "), \"") .. tostring(key.options.desc)) .. "\", ") .. status,
            "  declared by " .. owner(key),
            unpack(changes(key.path, "written"))
        )
    end
    for ____, ____value in ipairs(entries(Ice.remap)) do
        local from = ____value[1]
        local to = ____value[2]
        do
            if keyId(from) ~= id and (type(to) ~= "string" or keyId(to) ~= id) then
                goto __continue43
            end
            __TS__ArrayPush(
                lines,
                to == false and "Ice.remap removes " .. from or (("Ice.remap moves " .. from) .. " to ") .. to,
                unpack(changes({"remap", from}, "written"))
            )
        end
        ::__continue43::
    end
    for ____, mode in ipairs(__TS__ArrayFilter(
        {
            "n",
            "x",
            "s",
            "o",
            "i",
            "c",
            "t"
        },
        function(____, each) return not __TS__ArraySome(
            planned,
            function(____, key) return key.mode == each end
        ) end
    )) do
        local mapping = current({mode = mode, lhs = lhs})
        if mapping.lhs ~= nil then
            lines[#lines + 1] = (((("key " .. lhs) .. " (") .. mode) .. ") is mapped to ") .. described(mapping, mode)
        end
    end
    return lines
end
--- The names that a subject's tools go by: its own, a server's, or those of all that a language offers.
local function toolNames(plan, subject)
    local servers = __TS__ArrayFilter(
        plan.servers,
        function(____, ____bindingPattern0)
            local module
            local entry
            local key
            key = ____bindingPattern0.key
            entry = ____bindingPattern0.entry
            module = ____bindingPattern0.module
            return __TS__ArrayIncludes({key, entry.server or key, module}, subject)
        end
    )
    local ____toList_17 = toList
    local ____opt_15 = plan.allModules[subject]
    local tools = __TS__ArrayFlatMap(
        ____toList_17(____opt_15 and ____opt_15.module.filetypes),
        function(____, filetype)
            local ____array_14 = __TS__SparseArrayNew(unpack(plan.formatters[filetype] or ({})))
            __TS__SparseArrayPush(
                ____array_14,
                unpack(plan.linters[filetype] or ({}))
            )
            return {__TS__SparseArraySpread(____array_14)}
        end
    )
    local ____array_22 = __TS__SparseArrayNew(
        subject,
        unpack(__TS__ArrayFlatMap(
            servers,
            function(____, ____bindingPattern0)
                local entry
                local key
                key = ____bindingPattern0.key
                entry = ____bindingPattern0.entry
                local ____key_20 = key
                local ____temp_21 = entry.server or key
                local ____opt_18 = entry.cmd
                return {____key_20, ____temp_21, ____opt_18 and ____opt_18[1] or key}
            end
        ))
    )
    __TS__SparseArrayPush(
        ____array_22,
        unpack(__TS__ArrayFlatMap(
            tools,
            function(____, ____bindingPattern0)
                local bin
                local name
                name = ____bindingPattern0.name
                bin = ____bindingPattern0.bin
                return {name, bin}
            end
        ))
    )
    return {__TS__SparseArraySpread(____array_22)}
end
local function aboutTrust(plan, subject)
    local names = toolNames(plan, subject)
    local holds = __TS__ArrayFilter(
        survey(plan),
        function(____, ____bindingPattern0)
            local tool
            tool = ____bindingPattern0.tool
            return subject == "trust" or __TS__ArrayIncludes(names, tool)
        end
    )
    local ____array_23 = __TS__SparseArrayNew(unpack(subject == "trust" and ({trustLine()}) or ({})))
    __TS__SparseArrayPush(
        ____array_23,
        unpack(__TS__ArrayMap(
            holds,
            function(____, entry) return "  " .. heldLine(entry) end
        ))
    )
    return {__TS__SparseArraySpread(____array_23)}
end
local function aboutOutages(plan, subject)
    return outageLines({names = toolNames(plan, subject)})
end
function ____exports.why(plan, subject)
    return __TS__ArrayFlatMap(
        {
            aboutRole,
            aboutModule,
            aboutPlugin,
            aboutServer,
            aboutOutages,
            aboutTrust,
            aboutKey
        },
        function(____, about) return about(plan, subject) end
    )
end
return ____exports
