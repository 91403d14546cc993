-- Generated from src/config/declare.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____catalogue = require("floe.model.generated.catalogue")
local features = ____catalogue.features
local langs = ____catalogue.langs
local ____shipped = require("floe.model.shipped")
local builtinNames = ____shipped.builtinNames
local declared = ____shipped.declared
local declaredBy = ____shipped.declaredBy
local shippedFiles = ____shipped.shippedFiles
local shippedKeys = ____shipped.shippedKeys
local shippedModules = ____shipped.shippedModules
local stepsAside = ____shipped.stepsAside
local ____tree = require("floe.model.tree")
local allModules = ____tree.allModules
local modulePlugins = ____tree.modulePlugins
local ____sources = require("floe.config.sources")
local freshRun = ____sources.freshRun
local ran = ____sources.ran
--- Each table is shared once, so that one which the user removes stays removed.
local function share(from, into, owner)
    if not isTable(from) or not isTable(into) then
        return
    end
    local target = into
    for key, value in pairs(from) do
        do
            if not isTable(value) or declaredBy[value] ~= nil then
                goto __continue4
            end
            declaredBy[value] = owner
            local current = target[key]
            if current == nil or isTable(current) and declaredBy[current] == owner then
                target[key] = value
            end
        end
        ::__continue4::
    end
end
local function shareParts(name, module)
    share(
        modulePlugins(module),
        Ice.plugins,
        name
    )
    share(module.lsp, Ice.lsp, name)
    share(module.colorschemes, Ice.colorschemes, name)
end
--- Shares what modules have declared since the last call, so that the next custom file can edit it.
function ____exports.adopt()
    for ____, row in ipairs(allModules(Ice.modules, {})) do
        shareParts(row.name, row.module)
    end
end
local function markKeys(spec)
    if not isTable(spec) or not isTable(spec.keys) then
        return
    end
    for ____, key in ipairs(spec.keys) do
        if isTable(key) then
            shippedKeys[key] = key[1]
        end
    end
end
local function markShipped(name, module)
    builtinNames[name] = true
    local on = not module.optional and not stepsAside(module)
    shippedModules[module] = {
        on = on,
        settings = module.settings and vim.deepcopy(module.settings, true)
    }
    shareParts(name, module)
    if module.plugins then
        for ____, spec in pairs(module.plugins) do
            markKeys(spec)
        end
    end
    if module.modules then
        for key, child in pairs(module.modules) do
            markShipped((name .. ".") .. key, child)
        end
    end
end
local function declareFolder(folder, names)
    local load = require
    for ____, name in ipairs(names) do
        attempt(
            "module " .. name,
            function()
                local module = load((("floe.modules." .. folder) .. ".") .. name).default
                Ice.modules[name] = module
                markShipped(name, module)
            end
        )
    end
end
function ____exports.declareBuiltins()
    __TS__ObjectAssign(
        ran,
        freshRun()
    )
    ran.waiting = nil
    declareFolder("features", features)
    declareFolder("langs", langs)
    for name in pairs(#shippedFiles == 0 and _G.package.loaded or ({})) do
        if string.sub(name, 1, 13) == "floe.modules." then
            shippedFiles[#shippedFiles + 1] = name
        end
    end
    declared.fields = __TS__ObjectAssign({}, Ice)
end
return ____exports
