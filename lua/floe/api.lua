-- Generated from src/api.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local state = ____state.state
do
    local ____deferred = require("floe.base.deferred")
    ____exports.later = ____deferred.later
end
do
    local ____events = require("floe.base.events")
    ____exports.listen = ____events.listen
end
do
    local ____limits = require("floe.base.limits")
    ____exports.limits = ____limits.LIMITS
end
do
    local ____lua_tuning = require("floe.base.lua_tuning")
    ____exports.favourSpeed = ____lua_tuning.favourSpeed
end
do
    local ____notice = require("floe.base.notice")
    ____exports.notice = ____notice.notice
    ____exports.noticeOnce = ____notice.noticeOnce
    ____exports.progress = ____notice.progress
end
do
    local ____patch = require("floe.base.patch")
    ____exports.patch = ____patch.patch
    ____exports.relyOn = ____patch.relyOn
end
do
    local ____platform = require("floe.base.platform")
    ____exports.inBuffer = ____platform.inBuffer
    ____exports.platform = ____platform.platform
end
do
    local ____problems = require("floe.base.problems")
    ____exports.report = ____problems.report
end
do
    local ____state = require("floe.base.state")
    ____exports.inVsCode = ____state.inVsCode
    ____exports.isOffline = ____state.isOffline
    ____exports.mayDownload = ____state.mayDownload
    ____exports.mirror = ____state.mirror
end
do
    local ____big_files = require("floe.core.big_files")
    ____exports.isBig = ____big_files.isBig
end
do
    local ____filetypes = require("floe.core.filetypes")
    ____exports.addFiletypes = ____filetypes.addFiletypes
end
do
    local ____private_files = require("floe.core.private_files")
    ____exports.isPrivate = ____private_files.isPrivate
end
do
    local ____symbols = require("floe.core.symbols")
    ____exports.symbol = ____symbols.symbol
end
do
    local ____registry = require("floe.manager.registry")
    ____exports.isInstalled = ____registry.isInstalled
    ____exports.isLoaded = ____registry.isLoaded
    ____exports.load = ____registry.load
    ____exports.setupPlugin = ____registry.setupPlugin
    ____exports.use = ____registry.use
end
do
    local ____export = require("floe.namespaces")
    for ____exportKey, ____exportValue in pairs(____export) do
        if ____exportKey ~= "default" then
            ____exports[____exportKey] = ____exportValue
        end
    end
end
--- Returns the module as it is. In TypeScript, it checks its shape and keeps the type of its `settings`.
function ____exports.defineModule(module)
    return module
end
--- A language is a module that is off until it is asked for.
function ____exports.defineLanguage(module)
    if module.optional == nil then
        module.optional = true
    end
    return module
end
--- A row for a module's `binds`: a key, or a prefix with a list of binds below it. `more` has its other fields.
function ____exports.bind(lhs, rhs, name, more)
    local row = more or ({})
    local ____temp_0 = {lhs, rhs, name}
    row[1] = ____temp_0[1]
    row[2] = ____temp_0[2]
    row.name = ____temp_0[3]
    return row
end
--- A row for a module's `autocmds`.
function ____exports.autocmd(event, action, more)
    return {
        [1] = event,
        [2] = more and more.pattern,
        [3] = action,
        once = more and more.once,
        nested = more and more.nested,
        desc = more and more.desc
    }
end
--- The spec of the plugin `owner/repo`.
function ____exports.plugin(repository, spec)
    if spec == nil then
        spec = {}
    end
    spec[1] = repository
    return spec
end
--- Any other table that is a list and has fields too, as many plugins' options are.
function ____exports.row(list, fields)
    return __TS__ObjectAssign(fields, list)
end
--- A toggle's name and state, such as "Line wrap: on", for one of the plan's keys.
function ____exports.keyState(key)
    return require("floe.apply.keys.conditions").stateLine(key)
end
--- The entry of `Ice.colorschemes` that is showing, if Floe has applied one.
function ____exports.themeInUse()
    return state.plan.colorschemes[require("floe.apply.theme").currentTheme() or ""]
end
--- What this editor is running: its `modules`, `plugins`, `keys` and `servers`. It is there from a module's `setup` on.
function ____exports.plan()
    return state.plan
end
--- Every problem so far, as `:Floe check` lists them.
function ____exports.problems()
    return require("floe.check.problems").problems()
end
--- Rows for a module's `autocmds` that call `prepare` in a quiet moment, once for each file that is shown and is not
-- big, with its window as the current one. If it returns false, it is called again later.
function ____exports.forShownFiles(name, prepare)
    return require("floe.core.shown_files").forShownFiles(name, prepare)
end
--- Copies to the clipboard and the unnamed register, and says so. `what` names the text in that notice.
function ____exports.copyText(text, what)
    require("floe.core.copying").copyText(text, what)
end
--- A search command with git, for a machine without ripgrep; nothing if ripgrep is there.
function ____exports.ripgrepStandIn()
    return require("floe.core.git_grep").ripgrepStandIn()
end
--- Opens lua/custom/init.lua.
function ____exports.editConfig()
    vim.cmd({cmd = "edit", args = {paths.custom .. "/init.lua"}, magic = {file = false, bar = false}})
end
--- Another name for `project.root`.
function ____exports.projectRoot(file)
    return require("floe.trust.project").rootOf(file)
end
--- Whether the project of a file, or of the working directory, is trusted.
function ____exports.isTrusted(file)
    return require("floe.trust.project").isTrusted(file)
end
--- Asks, unless the project is trusted already, and returns whether it is. `purpose` starts the question: "Building".
function ____exports.askForTrust(purpose, file)
    return require("floe.trust.grant").askForTrust(purpose, file)
end
--- For a statusline: "untrusted" while something is held back in the current buffer's project, and else nothing.
function ____exports.trustMark()
    if not state.holding then
        return ""
    end
    return require("floe.trust.held").isHeld(vim.bo.buftype == "" and vim.api.nvim_buf_get_name(0) or "") and "untrusted" or ""
end
--- Shows actions at the cursor, and runs the one that is chosen.
function ____exports.contextMenu(items, title)
    require("floe.ui.context_menu").open(items, title)
end
--- Shows several lists in one picker, starting with the tab named `first`.
function ____exports.tabbedPicker(tabs, first)
    require("floe.ui.tabbed_picker").open(tabs, first)
end
return ____exports
