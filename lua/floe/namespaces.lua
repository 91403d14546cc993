-- Generated from src/namespaces.ts. Do not edit.
local ____exports = {}
local folders = require("floe.base.paths")
local ____table = require("floe.base.table")
local withFallback = ____table.withFallback
--- Each member is fetched when it is first used, so that a start loads only the files that it needs.
local function namespace(getters)
    local members
    members = withFallback(
        {},
        function(field)
            local name = field
            local ____opt_0 = getters[name]
            local ____temp_2 = ____opt_0 and ____opt_0()
            members[name] = ____temp_2
            return ____temp_2
        end
    )
    return members
end
--- The project that a file belongs to, and what may leave it.
____exports.project = namespace({
    root = function() return require("floe.trust.project").rootOf end,
    repository = function() return require("floe.trust.project").repositoryOf end,
    configFolders = function() return require("floe.trust.project").configFolders end,
    gitNeedsTrust = function() return require("floe.trust.git").isArmed end,
    fileWithheld = function() return require("floe.core.sharing").fileWithheld end,
    bufferWithheld = function() return require("floe.core.sharing").bufferWithheld end
})
--- Programs: finding, choosing, installing and admitting them.
____exports.tools = namespace({
    find = function() return require("floe.language.tools").findTool end,
    findOwn = function() return require("floe.language.tools").ownTool end,
    nodePackage = function() return require("floe.language.tools").nodePackage end,
    request = function() return require("floe.language.tools").request end,
    watchInstalls = function() return require("floe.language.tools").watchInstalls end,
    candidates = function() return require("floe.language.choice").candidates end,
    choicesFor = function() return require("floe.language.choice").choicesFor end,
    isWanted = function() return require("floe.language.choice").mayRun end,
    mayRun = function() return require("floe.language.tools").mayRun end,
    admit = function() return require("floe.language.tools.launch").clear end,
    tryRunning = function() return require("floe.language.tools").tryRunning end,
    noteFailure = function() return require("floe.language.tools").noteFailure end,
    noteSuccess = function() return require("floe.language.tools").noteSuccess end,
    gist = function() return require("floe.language.tools").gist end
})
--- Language servers.
____exports.servers = namespace({
    ask = function() return require("floe.core.server_keys").ask end,
    choose = function() return require("floe.language.choice").judgeChoice end,
    serve = function() return require("floe.language.servers").serve end,
    serveWritten = function() return require("floe.language.servers").serveWritten end,
    serveAll = function() return require("floe.language.servers").serveAll end,
    setupOf = function() return require("floe.language.servers.managed").setupOf end,
    catchUp = function() return require("floe.language.servers.managed").catchUp end
})
--- Formatting, by conform or else by a server.
____exports.formatting = namespace({
    format = function() return require("floe.language.formatting").format end,
    beforeWrite = function() return require("floe.language.formatting").beforeWrite end,
    organiseImports = function() return require("floe.language.formatting").organiseImports end,
    fixAll = function() return require("floe.language.formatting").fixAll end,
    provide = function() return require("floe.language.formatting").provide end,
    conformOptions = function() return require("floe.language.formatting").conformOptions end,
    completeConform = function() return require("floe.language.formatting").completeConform end,
    guardConform = function() return require("floe.language.formatting").guardConform end
})
--- Treesitter's parsers.
____exports.parsers = namespace({
    follow = function() return require("floe.language.parsers").follow end,
    highlightAll = function() return require("floe.language.parsers").highlightAll end,
    guardFtplugins = function() return require("floe.language.parsers").guardFtplugins end,
    provideQuery = function() return require("floe.language.parsers.queries").provideQuery end,
    replaceCommands = function() return require("floe.language.parsers.commands").replaceCommands end
})
--- What a language's keys do: run, test and switch.
____exports.tasks = namespace({
    contextFor = function() return require("floe.language.tasks").contextFor end,
    lastFailure = function() return require("floe.language.tasks").lastFailure end,
    switchTo = function() return require("floe.language.tasks").switchTo end
})
--- Work in the background, written top to bottom.
____exports.jobs = namespace({
    start = function() return require("floe.base.job").spawn end,
    blocking = function() return require("floe.base.job").blocking end,
    wait = function() return require("floe.base.job").wait end,
    pause = function() return require("floe.base.job").pause end,
    run = function() return require("floe.base.process").run end,
    reason = function() return require("floe.base.process").reason end,
    download = function() return require("floe.install.retry").download end,
    git = function() return require("floe.install.git").git end,
    headOf = function() return require("floe.install.git").headOf end
})
--- Places in files.
____exports.places = namespace({
    visit = function() return require("floe.core.places").visit end,
    show = function() return require("floe.core.places").showPlaces end
})
--- Windows and their buffers.
____exports.windows = namespace({
    isFile = function() return require("floe.core.windows").isFile end,
    isFloating = function() return require("floe.core.windows").isFloating end,
    forFile = function() return require("floe.core.windows").fileWindow end,
    closeBuffer = function() return require("floe.core.buffers").close end,
    mayClose = function() return require("floe.core.buffers").mayClose end,
    scratch = function() return require("floe.base.float").scratch end,
    float = function() return require("floe.base.float").float end,
    terminal = function() return require("floe.core.terminal").terminal end
})
--- Stored data: JSON files that carry a version.
____exports.store = namespace({
    read = function() return require("floe.base.store").readVersioned end,
    readEntries = function() return require("floe.base.store").readEntries end,
    write = function() return require("floe.base.store").writeVersioned end,
    setAside = function() return require("floe.base.store").setAside end
})
--- Files, by names in which no character is special. Those that change something raise if they cannot.
____exports.files = namespace({
    exists = function() return require("floe.base.fs").exists end,
    isDirectory = function() return require("floe.base.fs").isDirectory end,
    isInside = function() return require("floe.base.fs").isInside end,
    realPath = function() return require("floe.base.fs").realPath end,
    list = function() return require("floe.base.fs").list end,
    walk = function() return require("floe.base.fs").walk end,
    read = function() return require("floe.base.fs").read end,
    readText = function() return require("floe.base.text").readText end,
    readJson = function() return require("floe.base.json").readJsonc end,
    write = function() return require("floe.base.fs").write end,
    tryWrite = function() return require("floe.base.fs").tryWrite end,
    replace = function() return require("floe.base.fs").replace end,
    makeDirectory = function() return require("floe.base.fs").makeDirectory end,
    copy = function() return require("floe.base.fs").copyFile end,
    rename = function() return require("floe.base.fs").rename end,
    remove = function() return require("floe.base.fs").remove end,
    prepareMove = function() return require("floe.language.servers.moves").prepare end,
    moveBuffers = function() return require("floe.language.servers.moves").moveBuffers end
})
--- Floe's folders.
____exports.paths = namespace({
    root = function() return folders.root end,
    custom = function() return folders.custom end,
    data = function() return folders.data end,
    state = function() return folders.state end,
    cache = function() return folders.cache end,
    pluginRoot = function() return folders.pluginRoot end,
    masonRoot = function() return folders.masonRoot end,
    short = function() return folders.short end
})
--- Strings.
____exports.texts = namespace({
    matches = function() return require("floe.base.text").matches end,
    matchesAny = function() return require("floe.base.text").matchesAny end,
    capture = function() return require("floe.base.text").capture end,
    firstLine = function() return require("floe.base.text").firstLine end,
    count = function() return require("floe.base.text").count end
})
--- Tables.
____exports.tables = namespace({
    isTable = function() return require("floe.base.table").isTable end,
    entries = function() return require("floe.base.table").entries end,
    sortedKeys = function() return require("floe.base.table").sortedKeys end,
    toList = function() return require("floe.base.table").toList end,
    valueOf = function() return require("floe.base.table").valueOf end
})
return ____exports
