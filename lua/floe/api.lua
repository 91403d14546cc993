-- Generated from src/api.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local onFile = ____fs.onFile
local ____paths = require("floe.base.paths")
local currentFile = ____paths.currentFile
local custom = ____paths.custom
local ____state = require("floe.base.state")
local state = ____state.state
do
    local ____deferred = require("floe.base.deferred")
    ____exports.later = ____deferred.later
end
do
    local ____events = require("floe.base.events")
    ____exports.listen = ____events.listen
    ____exports.whenSeen = ____events.whenSeen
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
    ____exports.upvalueOf = ____patch.upvalueOf
end
do
    local ____platform = require("floe.base.platform")
    ____exports.inBuffer = ____platform.inBuffer
    ____exports.platform = ____platform.platform
end
do
    local ____problems = require("floe.base.problems")
    ____exports.always = ____problems.always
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
    local ____closed_files = require("floe.core.closed_files")
    ____exports.whenClosed = ____closed_files.whenClosed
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
    local ____roles = require("floe.core.roles")
    ____exports.role = ____roles.role
end
do
    local ____symbols = require("floe.core.symbols")
    ____exports.symbol = ____symbols.symbol
end
do
    local ____registry = require("floe.manager.registry")
    ____exports.hasFailed = ____registry.hasFailed
    ____exports.isInstalled = ____registry.isInstalled
    ____exports.isLoaded = ____registry.isLoaded
    ____exports.load = ____registry.load
    ____exports.setupPlugin = ____registry.setupPlugin
    ____exports.use = ____registry.use
end
____exports.keyState = function(...) return require("floe.apply.keys.conditions").stateLine(...) end
____exports.dismissNotices = function(...) return require("floe.base.toast").dismiss(...) end
____exports.showNotices = function(...) return require("floe.base.toast").showHistory(...) end
____exports.problems = function(...) return require("floe.check.problems").problems(...) end
____exports.mentions = function(...) return require("floe.config.mentions").mentions(...) end
____exports.copyText = function(...) return require("floe.core.copying").copyText(...) end
____exports.ripgrepStandIn = function(...) return require("floe.core.git_grep").ripgrepStandIn(...) end
____exports.canPick = function(...) return require("floe.core.places").canPick(...) end
____exports.pick = function(...) return require("floe.core.places").pick(...) end
____exports.forShownFiles = function(...) return require("floe.core.shown_files").forShownFiles(...) end
____exports.askForTrust = function(...) return require("floe.trust.grant").askForTrust(...) end
____exports.isTrusted = function(...) return require("floe.trust.project").isTrusted(...) end
____exports.projectRoot = function(...) return require("floe.trust.project").rootOf(...) end
____exports.contextMenu = function(...) return require("floe.ui.context_menu").open(...) end
____exports.tabbedPicker = function(...) return require("floe.ui.tabbed_picker").open(...) end
____exports.project = {
    root = function(...) return require("floe.trust.project").rootOf(...) end,
    repository = function(...) return require("floe.trust.project").repositoryOf(...) end,
    configFolders = function(...) return require("floe.trust.project").configFolders(...) end,
    gitNeedsTrust = function(...) return require("floe.trust.git").isArmed(...) end,
    disarmGit = function(...) return require("floe.trust.git").disarmedCall(...) end,
    fileWithheld = function(...) return require("floe.core.sharing").fileWithheld(...) end,
    bufferWithheld = function(...) return require("floe.core.sharing").bufferWithheld(...) end,
    other = function(...) return require("floe.core.project_folder").folderFor(...) end,
    noteLink = function(...) return require("floe.core.project_folder").noteLink(...) end
}
____exports.tools = {
    find = function(...) return require("floe.language.tools").findTool(...) end,
    findOwn = function(...) return require("floe.language.tools").ownTool(...) end,
    nodePackage = function(...) return require("floe.language.tools").nodePackage(...) end,
    request = function(...) return require("floe.language.tools").request(...) end,
    watchInstalls = function(...) return require("floe.language.tools").watchInstalls(...) end,
    candidates = function(...) return require("floe.language.choice").candidates(...) end,
    choicesFor = function(...) return require("floe.language.choice").choicesFor(...) end,
    isWanted = function(...) return require("floe.language.choice").mayRun(...) end,
    mayRun = function(...) return require("floe.language.tools").mayRun(...) end,
    admit = function(...) return require("floe.language.tools.launch").clear(...) end,
    tryRunning = function(...) return require("floe.language.tools").tryRunning(...) end,
    noteFailure = function(...) return require("floe.language.tools").noteFailure(...) end,
    noteSuccess = function(...) return require("floe.language.tools").noteSuccess(...) end,
    gist = function(...) return require("floe.language.tools").gist(...) end
}
____exports.servers = {
    ask = function(...) return require("floe.core.server_keys").ask(...) end,
    choose = function(...) return require("floe.language.choice").judgeChoice(...) end,
    serve = function(...) return require("floe.language.servers").serve(...) end,
    serveWritten = function(...) return require("floe.language.servers").serveWritten(...) end,
    serveAll = function(...) return require("floe.language.servers").serveAll(...) end,
    setupOf = function(...) return require("floe.language.servers.managed").setupOf(...) end,
    catchUp = function(...) return require("floe.language.servers.managed").catchUp(...) end,
    release = function(...) return require("floe.language.servers.closed").release(...) end
}
____exports.formatting = {
    format = function(...) return require("floe.language.formatting").format(...) end,
    beforeWrite = function(...) return require("floe.language.formatting").beforeWrite(...) end,
    organiseImports = function(...) return require("floe.language.formatting").organiseImports(...) end,
    fixAll = function(...) return require("floe.language.formatting").fixAll(...) end,
    provide = function(...) return require("floe.language.formatting").provide(...) end,
    conformOptions = function(...) return require("floe.language.formatting").conformOptions(...) end,
    completeConform = function(...) return require("floe.language.formatting").completeConform(...) end,
    guardConform = function(...) return require("floe.language.formatting").guardConform(...) end,
    takeOperator = function(...) return require("floe.language.formatting.operator").takeOperator(...) end
}
____exports.parsers = {
    follow = function(...) return require("floe.language.parsers").follow(...) end,
    highlightAll = function(...) return require("floe.language.parsers").highlightAll(...) end,
    guardFtplugins = function(...) return require("floe.language.parsers").guardFtplugins(...) end,
    provideQuery = function(...) return require("floe.language.parsers.queries").provideQuery(...) end,
    replaceCommands = function(...) return require("floe.language.parsers.commands").replaceCommands(...) end
}
____exports.tasks = {
    contextFor = function(...) return require("floe.tasks").contextFor(...) end,
    lastFailure = function(...) return require("floe.tasks.run").lastFailure(...) end,
    start = function(...) return require("floe.tasks.run").start(...) end,
    runUsual = function(...) return require("floe.tasks.project").runUsual(...) end,
    test = function(...) return require("floe.tasks.testing").test(...) end,
    testAt = function(...) return require("floe.tasks.testing").testAt(...) end,
    reportFile = function(...) return require("floe.tasks.reports").reportFile(...) end,
    readJunit = function(...) return require("floe.tasks.reports").readJunit(...) end,
    linesOf = function(...) return require("floe.tasks.marks").linesOf(...) end,
    switchTo = function(...) return require("floe.tasks.search").switchTo(...) end,
    counterparts = function(...) return require("floe.tasks.search").counterparts(...) end,
    filesLike = function(...) return require("floe.tasks.search").filesLike(...) end,
    buildFolder = function(...) return require("floe.tasks.project.cmake").buildFolder(...) end,
    cmakeBuild = function(...) return require("floe.tasks.project.cmake").cmakeBuild(...) end,
    cmakeCommands = function(...) return require("floe.tasks.project.cmake").cmakeCommands(...) end,
    vsCodeFile = function(...) return require("floe.tasks.project.vscode_files").vsCodeFile(...) end,
    vsCodeJob = function(...) return require("floe.tasks.project.vscode").vsCodeJob(...) end,
    hidePane = function(...) return require("floe.tasks.pane").hidePane(...) end,
    paneHeight = function(...) return require("floe.tasks.pane").usualHeight(...) end,
    nextEntry = function(...) return require("floe.tasks.quickfix").nextEntry(...) end,
    previousEntry = function(...) return require("floe.tasks.quickfix").previousEntry(...) end,
    withDebugger = function(...) return require("floe.tasks.debugging").withDebugger(...) end
}
____exports.jobs = {
    start = function(...) return require("floe.base.job").spawn(...) end,
    blocking = function(...) return require("floe.base.job").blocking(...) end,
    wait = function(...) return require("floe.base.job").wait(...) end,
    pause = function(...) return require("floe.base.job").pause(...) end,
    run = function(...) return require("floe.base.process").run(...) end,
    reason = function(...) return require("floe.base.process").reason(...) end,
    download = function(...) return require("floe.install.retry").download(...) end,
    git = function(...) return require("floe.install.git").git(...) end,
    headOf = function(...) return require("floe.install.git").headOf(...) end
}
____exports.places = {
    visit = function(...) return require("floe.core.places").visit(...) end,
    show = function(...) return require("floe.core.places").showPlaces(...) end
}
____exports.windows = {
    isFile = function(...) return require("floe.core.windows").isFile(...) end,
    isFloating = function(...) return require("floe.core.windows").isFloating(...) end,
    tiled = function(...) return require("floe.core.windows").tiled(...) end,
    forFile = function(...) return require("floe.core.windows").fileWindow(...) end,
    enterForFile = function(...) return require("floe.core.windows").enterFileWindow(...) end,
    watchSwapFiles = function(...) return require("floe.core.swap_files").watchSwapFiles(...) end,
    closeBuffer = function(...) return require("floe.core.buffers").close(...) end,
    mayClose = function(...) return require("floe.core.buffers").mayClose(...) end,
    scratch = function(...) return require("floe.base.float").scratch(...) end,
    float = function(...) return require("floe.base.float").float(...) end,
    terminal = function(...) return require("floe.core.terminal").terminal(...) end,
    reloadChanged = function(...) return require("floe.core.disk").reloadChanged(...) end,
    reloadWhile = function(...) return require("floe.core.disk").reloadWhile(...) end,
    askingAtOnce = function(...) return require("floe.core.swap_files").askingAtOnce(...) end
}
____exports.store = {
    read = function(...) return require("floe.base.store").readVersioned(...) end,
    readEntries = function(...) return require("floe.base.store").readEntries(...) end,
    write = function(...) return require("floe.base.store").writeVersioned(...) end,
    setAside = function(...) return require("floe.base.store").setAside(...) end
}
____exports.files = {
    exists = function(...) return require("floe.base.fs").exists(...) end,
    isDirectory = function(...) return require("floe.base.fs").isDirectory(...) end,
    isInside = function(...) return require("floe.base.fs").isInside(...) end,
    realPath = function(...) return require("floe.base.fs").realPath(...) end,
    list = function(...) return require("floe.base.fs").list(...) end,
    walk = function(...) return require("floe.base.fs").walk(...) end,
    read = function(...) return require("floe.base.fs").read(...) end,
    normal = function(...) return require("floe.base.fs").normal(...) end,
    readText = function(...) return require("floe.base.text").readText(...) end,
    readJson = function(...) return require("floe.base.json").readJsonc(...) end,
    write = function(...) return require("floe.base.fs").write(...) end,
    tryWrite = function(...) return require("floe.base.fs").tryWrite(...) end,
    replace = function(...) return require("floe.base.fs").replace(...) end,
    makeDirectory = function(...) return require("floe.base.fs").makeDirectory(...) end,
    copy = function(...) return require("floe.base.fs").copyFile(...) end,
    rename = function(...) return require("floe.base.fs").rename(...) end,
    remove = function(...) return require("floe.base.fs").remove(...) end,
    prepareMove = function(...) return require("floe.language.servers.moves").prepare(...) end,
    moveBuffers = function(...) return require("floe.language.servers.moves").moveBuffers(...) end
}
____exports.paths = {
    root = require("floe.base.paths").root,
    custom = require("floe.base.paths").custom,
    data = require("floe.base.paths").data,
    state = require("floe.base.paths").state,
    cache = require("floe.base.paths").cache,
    pluginRoot = function(...) return require("floe.base.paths").pluginRoot(...) end,
    masonRoot = function(...) return require("floe.base.paths").masonRoot(...) end,
    short = function(...) return require("floe.base.paths").short(...) end
}
____exports.texts = {
    matches = function(...) return require("floe.base.text").matches(...) end,
    matchesAny = function(...) return require("floe.base.text").matchesAny(...) end,
    capture = function(...) return require("floe.base.text").capture(...) end,
    firstLine = function(...) return require("floe.base.text").firstLine(...) end,
    count = function(...) return require("floe.base.text").count(...) end,
    isAscii = function(...) return require("floe.base.text").isAscii(...) end,
    mapWide = function(...) return require("floe.base.text").mapWide(...) end,
    lower = function(...) return require("floe.base.text").lower(...) end
}
____exports.tables = {
    isTable = function(...) return require("floe.base.table").isTable(...) end,
    entries = function(...) return require("floe.base.table").entries(...) end,
    sortedKeys = function(...) return require("floe.base.table").sortedKeys(...) end,
    toList = function(...) return require("floe.base.table").toList(...) end,
    valueOf = function(...) return require("floe.base.table").valueOf(...) end
}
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
--- The entry of `Ice.colorschemes` that is showing, if Floe has applied one.
function ____exports.themeInUse()
    return state.plan.colorschemes[require("floe.apply.theme").currentTheme() or ""]
end
--- What this editor is running: its `modules`, `plugins`, `keys` and `servers`. It is there from a module's `setup` on.
function ____exports.plan()
    return state.plan
end
--- Opens lua/custom/init.lua.
function ____exports.editConfig()
    onFile("edit", custom .. "/init.lua")
end
--- For a statusline: "untrusted" while something is held back in the current buffer's project, and else nothing.
function ____exports.trustMark()
    return state.holding and require("floe.trust.held").isHeld(currentFile()) and "untrusted" or ""
end
return ____exports
