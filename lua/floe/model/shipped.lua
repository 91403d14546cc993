-- Generated from src/model/shipped.ts. Do not edit.
local ____exports = {}
--- Shipped modules, with whether each was on, whatever else the user has, and a copy of its settings.
____exports.shippedModules = {}
--- Shipped key entries, with the key that each was on.
____exports.shippedKeys = {}
--- Every spec, server and theme that a module has declared, with the name of the first module to do so.
____exports.declaredBy = {}
--- The names of the shipped modules.
____exports.builtinNames = {}
--- Whether one of Floe's own modules declared this spec, server or theme.
____exports.isShipped = function(part) return ____exports.builtinNames[____exports.declaredBy[part] or ""] ~= nil end
--- The top-level fields of `Ice` before the user's files ran.
____exports.declared = {fields = {}}
return ____exports
