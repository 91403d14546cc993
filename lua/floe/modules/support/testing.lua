-- Generated from modules/support/testing.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local isInstalled = ____api.isInstalled
local plan = ____api.plan
local setupPlugin = ____api.setupPlugin
local tables = ____api.tables
local use = ____api.use
local PLAIN = {icons = {
    passed = "✓",
    failed = "✗",
    running = "…",
    skipped = "-",
    unknown = "?",
    watching = "w",
    test = "·",
    notify = "!",
    dir = "/",
    file = "·",
    namespace = "·"
}}
function ____exports.setup(opts, wanted)
    local adapters = {unpack(opts.adapters or ({}))}
    for ____, ____value in ipairs(tables().entries(wanted)) do
        local name = ____value[1]
        local options = ____value[2]
        do
            if options == false or plan().allPlugins[name] and not isInstalled(name) then
                goto __continue3
            end
            local adapter = use(name)
            local ____temp_0
            if (next(options)) == nil then
                ____temp_0 = nil
            else
                ____temp_0 = adapter(options)
            end
            adapters[#adapters + 1] = ____temp_0 or adapter
        end
        ::__continue3::
    end
    use("neotest.lib.subprocess").init = function()
    end
    setupPlugin(
        "neotest",
        __TS__ObjectAssign(
            {},
            vim.tbl_deep_extend("force", Ice.icons and ({}) or PLAIN, opts),
            {adapters = adapters}
        )
    )
end
return ____exports
