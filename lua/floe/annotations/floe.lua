---@meta floe
-- Generated from src/api.ts. Do not edit.

local floe = {}

---As `vim.filetype.add`, which sorts all its patterns at each call. So those of a start are added together.
---@param rules table
function floe.addFiletypes(rules) end

---Calls `body` with the arguments, and then `cleanup`, even if the first has raised.
---@param cleanup function
---@param body function
---@param ... any
---@return any
function floe.always(cleanup, body, ...) end

---Asks, unless the project is trusted already, and returns whether it is. `purpose` starts the question: "Building".
---@param purpose string
---@param path? string
---@return boolean
function floe.askForTrust(purpose, path) end

---A row for a module's `autocmds`.
---@param event string|string[]
---@param action string|function
---@param more? table
---@return floe.AutocmdRow
function floe.autocmd(event, action, more) end

---A row for a module's `binds`: a key, or a prefix with a list of binds below it. `more` has its other fields.
---@param lhs string
---@param rhs string|function|floe.Bind[]
---@param name string
---@param more? floe.Bind
---@return floe.Bind
function floe.bind(lhs, rhs, name, more) end

---Whether the picker's plugin is installed. Until it is, `pick` uses Neovim's own commands.
---@return boolean
function floe.canPick() end

---Shows actions at the cursor, and runs the one that is chosen.
---@param items floe.MenuItem[]
---@param title? string
function floe.contextMenu(items, title) end

---Copies to the clipboard and the unnamed register, and says so. `what` names the text in that notice.
---@param text string
---@param what string
function floe.copyText(text, what) end

---A language is a module that is off until it is asked for.
---@param module floe.Module
---@return floe.Module
function floe.defineLanguage(module) end

---Returns the module as it is. In TypeScript, it checks its shape and keeps the type of its `settings`.
---@param module floe.Module
---@return floe.Module
function floe.defineModule(module) end

---Takes the notices off the screen. They stay in the history.
function floe.dismissNotices() end

---Opens lua/custom/init.lua.
function floe.editConfig() end

---Has Lua neither compile nor collect for a moment, for a large plugin that loads while the user waits.
function floe.favourSpeed() end

---Files, by names in which no character is special. Those that change something raise if they cannot.
floe.files = {}

---Whether a file or a folder is there.
---@param path string
---@return boolean
function floe.files.exists(path) end

---Whether it is a folder, or a link to one.
---@param path string
---@return boolean
function floe.files.isDirectory(path) end

---Whether `path` is `folder` or below it, by their names alone.
---@param folder string
---@param path string
---@return boolean
function floe.files.isInside(folder, path) end

---The path without links, and with `/` between its parts on every system.
---@param path string
---@return string|nil
function floe.files.realPath(path) end

---The names in a folder, in order; none if it is not there. No pattern is expanded, so any path is safe.
---@param folder string
---@return string[]
function floe.files.list(folder) end

---The files down to `depth` folders below `folder`. Links are followed; the depth ends any loop of them.
---@param folder string
---@param depth number
---@param files? string[]
---@return string[]
function floe.files.walk(folder, depth, files) end

---A file's bytes, or nothing and why. With a `limit` in bytes, a larger file is refused, and so is one that might never end, such as a pipe.
---@param path string
---@param limit? number
---@return string|nil, string|nil
function floe.files.read(path, limit) end

---A path in its plain form, from a folder if it is relative and there is one. A `$` in it is no variable.
---@param path string
---@param from? string
---@return string
function floe.files.normal(path, from) end

---Reads a file as people save it: a byte-order mark is dropped, and UTF-16 that carries one is converted.
---@param path string
---@param bytes? string
---@param limit? number
---@return string
function floe.files.readText(path, bytes, limit) end

---The value in a JSON file, which may have comments; or why there is none. With `strict`, text outside the comments must be UTF-8.
---@param file string
---@param limit table
---@param strict? boolean
---@return table
function floe.files.readJson(file, limit, strict) end

---Replaces a file in one step, so that a crash or a full disk leaves the old one whole. A link stays a link.
---@param path string
---@param text string
---@param durable? boolean
function floe.files.write(path, text, durable) end

---As `write`, but it returns false if it cannot: for caches and conveniences.
---@param path string
---@param text string
---@return boolean
function floe.files.tryWrite(path, text) end

---Has `fill` make a file or folder at the path `draft`, and then puts that at `path`, which is thus never there in part. If other editors may do the same at once, `race` says whose stays: "last", or for a folder also "first".
---@param path string
---@param fill function
---@param race? "first"|"last"
function floe.files.replace(path, fill, race) end

---Makes a folder, and those above it.
---@param path string
---@param mode? string
function floe.files.makeDirectory(path, mode) end

---Copies a file.
---@param from string
---@param to string
function floe.files.copy(from, to) end

---Moves a file or a folder.
---@param from string
---@param to string
function floe.files.rename(from, to) end

---Removes a file, or a folder with all that is in it.
---@param path string
function floe.files.remove(path) end

---Asks the servers, just before a move. Returns the function to call once it has succeeded, which changes the other files and says how many.
---@param from string
---@param to string
---@return function
function floe.files.prepareMove(from, to) end

---Has the buffers of a file or folder follow it, each with its unsaved changes and its undo history.
---@param from string
---@param to string
function floe.files.moveBuffers(from, to) end

---Rows for a module's `autocmds` that call `prepare` in a quiet moment, once for each file that is shown and is not big, with its window as the current one. If it returns false, it is called again later.
---@param name string
---@param prepare function
---@return floe.AutocmdRow[]
function floe.forShownFiles(name, prepare) end

---Formatting, by conform or else by a server.
floe.formatting = {}

---Formats a buffer. `asked` is false on save, where a buffer with no formatter is no news. `lines` are the first and the last to format.
---@param buffer number
---@param timeout number
---@param asked? boolean
---@param lines? table
function floe.formatting.format(buffer, timeout, asked, lines) end

---Formats, and organises imports, where that is asked for on save.
---@param buffer number
---@param timeout number
function floe.formatting.beforeWrite(buffer, timeout) end

---Organises imports, and returns whether a server had anything to offer. One that the project asks for has its own order, and comes first.
---@param buffer number
---@param timeout number
---@return boolean
function floe.formatting.organiseImports(buffer, timeout) end

---A task: has each server apply the fixes that it holds to be safe.
---@param given table
---@return string|nil
function floe.formatting.fixAll(given) end

---Asks for the buffer's formatters that are missing, and has the trust gate say now what it would hold back.
---@param buffer number
function floe.formatting.provide(buffer) end

---conform's options for the plan's formatters, each run from the project, PATH or mason.
---@return table
function floe.formatting.conformOptions() end

---Gives conform the plan's formatters wherever the user's own `config` has named none.
function floe.formatting.completeConform() end

---Takes every formatter of conform through the trust gate, and checks its output.
function floe.formatting.guardConform() end

---Has `gq` format a buffer's code, unless its filetype or you have set 'formatexpr' or 'formatprg'.
---@param buffer number
---@param timeout number
---@param prose string[]
function floe.formatting.takeOperator(buffer, timeout, prose) end

---Whether a plugin's config has run, and raised. While it is still running, `load` is false too.
---@param name string
---@return boolean
function floe.hasFailed(name) end

---These options, for one buffer if there is one.
---@param buffer number
---@param options? any
---@return any
function floe.inBuffer(buffer, options) end

---Whether Neovim is the engine of VS Code's extension, which has the windows, files and servers.
---@return boolean
function floe.inVsCode() end

---Whether a buffer is past `Ice.max_file_size` or has a very long line. The answer is kept until the file is read again.
---@param buffer? number
---@return boolean
function floe.isBig(buffer) end

---Whether a plugin is on and on the disk. It goes by its `Ice.plugins` key or its repository's name.
---@param name string
---@return boolean
function floe.isInstalled(name) end

---Whether a plugin has loaded and been configured.
---@param name string
---@return boolean
function floe.isLoaded(name) end

---Whether `Ice.offline` or `FLOE_OFFLINE` forbids downloads.
---@return boolean
function floe.isOffline() end

---Whether a file, or what it links to, is one of `Ice.private_files`.
---@param file string
---@return boolean
function floe.isPrivate(file) end

---Whether the project of a file, or of the working directory, is trusted.
---@param path? string
---@return boolean
function floe.isTrusted(path) end

---Work in the background, written top to bottom.
floe.jobs = {}

---Starts a job: a function that may wait without holding up the editor. If it throws, that is a problem.
---@param body function
function floe.jobs.start(body) end

---Runs `body` inside a plugin's coroutine, which only the plugin may pause: every `wait` in it blocks.
---@param body function
function floe.jobs.blocking(body) end

---Pauses the running job until `start` calls back. Outside a job, it blocks while events are served.
---@param start function
---@return any
function floe.jobs.wait(start) end

---Waits for so long, as `wait` does.
---@param milliseconds number
function floe.jobs.pause(milliseconds) end

---Runs a program with no shell and no terminal to prompt on, and waits for it (see `wait`). It never throws.
---@param command string[]
---@param options? table
---@return table
function floe.jobs.run(command, options) end

---Why a program failed, in its own words where it gave any.
---@param outcome table
---@return string
function floe.jobs.reason(outcome) end

---Gets a URL with curl, into `file` or else as text. It tries again after a passing fault, and raises when offline or if it fails.
---@param url string
---@param file? string
---@return string
function floe.jobs.download(url, file) end

---Runs git on the repository in `dir`, and never on one above it. It downloads nothing.
---@param dir string
---@param ... string
---@return table
function floe.jobs.git(dir, ...) end

---The commit that a clone is at. A plain one that is on no branch, as Floe's are, is read without starting git.
---@param dir string
---@return string|nil
function floe.jobs.headOf(dir) end

---A toggle's name and state, such as "Line wrap: on", for one of the plan's keys.
---@param given table
---@return string
function floe.keyState(given) end

---Queues a job for after the first frame; once that is past, for the next quiet moment.
---@param name string
---@param job function
function floe.later(name, job) end

---The sizes and depths up to which Floe reads each kind of file. docs/troubleshooting.md states them.
---@type table
floe.limits = nil

---An autocommand in a group. Unlike Neovim's own, it stays whatever the callback returns.
---@param group number
---@param event string|string[]
---@param callback function
---@param options? table
---@return number
function floe.listen(group, event, callback, options) end

---Loads a plugin if it is there, and returns whether it can be used.
---@param name string
---@param reason? string
---@return boolean
function floe.load(name, reason) end

---Whether a server or a plugin may start downloads of its own: not offline, and not with a mirror, which they would pass by.
---@return boolean
function floe.mayDownload() end

---Whether one of these Lua patterns is in any of the user's Lua or Vim files.
---@param ... string
---@return boolean
function floe.mentions(...) end

---The URL template from `FLOE_MIRROR` or `Ice.mirror`, if there is one.
---@return string|nil
function floe.mirror() end

---Shows a message in a corner for a while, and keeps it in :messages. A `vim.notify` of the user's takes it instead.
---@param text string
---@param level? "info"|"warn"|"error"
function floe.notice(text, level) end

---A notice that is shown once for its `subject`: in this editor, or with `forGood` in all. Start that with your module's name.
---@param subject string
---@param text string
---@param level? "info"|"warn"|"error"
---@param forGood? boolean
function floe.noticeOnce(subject, text, level, forGood) end

---Treesitter's parsers.
floe.parsers = {}

---Gives a buffer the parser of the filetype that has been set. Neovim would go on with the parser of the one before.
---@param buffer number
function floe.parsers.follow(buffer) end

---Starts a parser in each buffer that can have one now.
function floe.parsers.highlightAll() end

---Keeps Neovim's own ftplugins, which start a parser unasked, from stopping with an error if it is unusable.
function floe.parsers.guardFtplugins() end

---Whether a language has a query, after giving it nvim-treesitter's if it had none and that fits its parser.
---@param language string
---@param name string
---@return boolean
function floe.parsers.provideQuery(language, name) end

---Has nvim-treesitter's commands install as Floe does.
function floe.parsers.replaceCommands() end

---Puts `wrap(original)` in the place of a function, in a table, a Lua module of that name, or what `where` looks up. Returns the function that takes the patch off again.
---@param name string
---@param where string|any|function
---@param field any
---@param wrap function
---@return function
function floe.patch(name, where, field, wrap) end

---Floe's folders.
floe.paths = {}

---The checkout that this Floe runs from.
---@type string
floe.paths.root = nil

---The folder of your own files.
---@type string
floe.paths.custom = nil

---Neovim's data folder.
---@type string
floe.paths.data = nil

---Floe's folder for what it remembers.
---@type string
floe.paths.state = nil

---Floe's folder for what it can make again.
---@type string
floe.paths.cache = nil

---The folder that plugins are installed in.
---@return string
function floe.paths.pluginRoot() end

---The folder that mason installs in.
---@return string
function floe.paths.masonRoot() end

---A path as the user knows it: from the checkout if it is inside, else from home.
---@param path string
---@return string
function floe.paths.short(path) end

---Opens a `PickerList`, such as "files" or "grep", in the picker, with `PickerOptions`. Returns false if a provider of yours has no such list.
---@param list string
---@param options? table
---@return boolean
function floe.pick(list, options) end

---Places in files.
floe.places = {}

---Goes to a place, in the window that `windows.forFile` names. Both `<C-o>` and `<C-t>` lead back.
---@param given table
function floe.places.visit(given) end

---Shows places in the picker, or else in the quickfix list.
---@param title string
---@param places table[]
function floe.places.show(title, places) end

---What this editor is running: its `modules`, `plugins`, `keys` and `servers`. It is there from a module's `setup` on.
---@return table
function floe.plan() end

---This system: `windows` and `mac`, its `name`, the `separator` of `PATH`, and its `shell`.
---@type table
floe.platform = nil

---The spec of the plugin `owner/repo`.
---@param repository string
---@param spec? floe.PluginSpec
---@return floe.PluginSpec
function floe.plugin(repository, spec) end

---Every problem so far, as `:Floe check` lists them.
---@return table[]
function floe.problems() end

---Shows a line of progress until it is called again with no text. Neovim's `Progress` event tells of it too.
---@param id string
---@param text? string
---@param percent? number
function floe.progress(id, text, percent) end

---The project that a file belongs to, and what may leave it.
floe.project = {}

---The project of a file, or of the working directory: its git repository, else the nearest folder with a marker. It is nil where there is none. Home and the filesystem root are never a project.
---@param file? string
---@return string|nil
function floe.project.root(file) end

---The top of the git repository of a file, or of the working directory. Unlike a project, it may be your home.
---@param file? string
---@return string|nil
function floe.project.repository(file) end

---The folders whose files count for a file: up to the top of its repository, or else to the home folder.
---@param file string
---@return string[]
function floe.project.configFolders(file) end

---Whether git, started from a terminal in this folder, could run a program of a project that is not trusted.
---@param folder string
---@return boolean
function floe.project.gitNeedsTrust(folder) end

---For git that is started by `jobstart` or a shell: the arguments and variables that hold a project's programs back, if it has any.
---@param args string[]
---@param cwd? string
---@return table|nil
function floe.project.disarmGit(args, cwd) end

---Why a file's text must not be sent, if it must not.
---@param file string
---@return string|nil
function floe.project.fileWithheld(file) end

---Why a buffer's text must not be sent, if it must not. It may have grown, or have been private under an earlier name.
---@param buffer number
---@return string|nil
function floe.project.bufferWithheld(buffer) end

---The other project that a file belongs to, seen from the folder `from`, which is the working directory by default. It is nil for a submodule's or a dependency's file. `opened` is the name that it was opened by, with its links unresolved.
---@param file string
---@param opened? string
---@param from? string
---@return string|nil
function floe.project.other(file, opened, from) end

---Tells of a path that the user has come by. If it leaves the project through a link, the files there count as the project's.
---@param path string
function floe.project.noteLink(path) end

---The project of a file, or of the working directory: its git repository, else the nearest folder with a marker. It is nil where there is none. Home and the filesystem root are never a project.
---@param file? string
---@return string|nil
function floe.projectRoot(file) end

---Runs code that relies on another's internals, which `name` stands for. If they have changed, that is a problem, and the feature does without.
---@param name string
---@param body function
---@return any|nil
function floe.relyOn(name, body) end

---Adds a problem, `{ message, file?, line? }`, to those that `:Floe check` lists.
---@param problem table
function floe.report(problem) end

---The search command for a machine without ripgrep; nothing if ripgrep is there. Unlike grep, git gives the column that a picker needs. It works outside a repository too.
---@return string[]|nil
function floe.ripgrepStandIn() end

---What the holder of a role exports, or nothing if no provider holds it.
---@param name any
---@return table|nil
function floe.role(name) end

---Any other table that is a list and has fields too, as many plugins' options are.
---@param list table
---@param fields any
---@return any
function floe.row(list, fields) end

---Language servers.
floe.servers = {}

---Asks the buffer's servers, and shows the answer as Floe's keys do.
---@param request "definition"|"typeDefinition"|"implementation"|"references"|"incomingCalls"|"outgoingCalls"|"rename"|"codeAction"|"hover"
function floe.servers.ask(request) end

---Whether the project of a file chooses one of the plan's servers, and why.
---@param server table
---@param file string
---@return table
function floe.servers.choose(server, file) end

---Enables the servers for a buffer's filetype. Neovim then attaches them to it, and to every later one.
---@param buffer number
function floe.servers.serve(buffer) end

---Serves a buffer that has been written. One with no name gets no server, and some servers wait for the file to exist.
---@param buffer number
function floe.servers.serveWritten(buffer) end

---Looks at every buffer again, as when a project has been trusted.
function floe.servers.serveAll() end

---The `setup` of a server, for the plugin that starts it.
---@param key string
---@return table
function floe.servers.setupOf(key) end

---Runs a plugin's own ftplugin files in the buffers that were open before it loaded.
---@param plugin table
---@param filetype string
function floe.servers.catchUp(plugin, filetype) end

---Lets go, after a moment, of what Neovim keeps for the servers and diagnostics of a buffer that is not loaded.
---@param buffer number
function floe.servers.release(buffer) end

---Calls `setup` of a plugin's Lua module. While `Ice.icons` is off, `plain` or what it returns goes beneath `opts`.
---@param name string
---@param opts table
---@param plain? table
function floe.setupPlugin(name, opts, plain) end

---Shows the notices so far, whole, with the latest first.
function floe.showNotices() end

---Stored data: JSON files that carry a version.
floe.store = {}

---The table in a file that carries its version. One that is damaged, or of another version, is set aside.
---@param file string
---@param version number
---@param limit? table
---@return table|nil
function floe.store.read(file, version, limit) end

---The table in one field of a versioned file. It is empty if the file or the field is not there.
---@param file string
---@param version number
---@param field string
---@return table
function floe.store.readEntries(file, version, field) end

---Writes a table as JSON, with its version, in one step.
---@param file string
---@param version number
---@param value table
function floe.store.write(file, version, value) end

---Renames a file that cannot be used, and reports it.
---@param file string
---@param cause string
function floe.store.setAside(file, cause) end

---The icon for a kind, honouring `Ice.symbols` and `Ice.icons`.
---@param kind string
---@return string
function floe.symbol(kind) end

---Shows several lists in one picker, starting with the tab named `first`.
---@param tabs table[]
---@param first? string
function floe.tabbedPicker(tabs, first) end

---Tables.
floe.tables = {}

---Whether a value is a table.
---@param value any
---@return boolean
function floe.tables.isTable(value) end

---The named fields as `{ key, value }` pairs, in the order of their keys.
---@param dict table
---@return table[]
function floe.tables.entries(dict) end

---String keys in order, so that nothing depends on the order of `pairs`.
---@param dict table
---@return string[]
function floe.tables.sortedKeys(dict) end

---A lone string or function as a list of one.
---@param value any|any[]
---@return any[]
function floe.tables.toList(value) end

---The value itself, or what it returns if it is a function.
---@param value any|function
---@return any
function floe.tables.valueOf(value) end

---What a language's keys do: build, run, test and switch.
floe.tasks = {}

---What a language's task would be given in a buffer. Unless `saves` is false, what it starts saves that buffer unasked.
---@param buffer number
---@param saves? boolean
---@return table
function floe.tasks.contextFor(buffer, saves) end

---The last run, if it has failed and its output is still there.
---@return table|nil
function floe.tasks.lastFailure() end

---Starts a job for a file. It asks for trust, saves the buffer `own`, and offers to save the others.
---@param job table
---@param file string
---@param own? number
function floe.tasks.start(job, file, own) end

---Starts the project's usual "build" or "test", or returns that there is none. With `sources`, only those count, in their order: "npm", "Cargo", "Go", "CMake", "just" or "Make".
---@param context table
---@param kind "build"|"test"
---@param ... string
---@return string|nil
function floe.tasks.runUsual(context, kind, ...) end

---Runs the "nearest" test, those of the "file", or "all", and marks them. A file with no test stands for its test file.
---@param context table
---@param runner table
---@param scope "nearest"|"file"|"all"
---@return string|nil
function floe.tasks.test(context, runner, scope) end

---The test or suite that the cursor is in, or on an attribute of. With `nearest`, else the one above it, or the first.
---@param given table
---@param runner table
---@param nearest? boolean
---@return table|nil
function floe.tasks.testAt(given, runner, nearest) end

---A path for a runner to write to, and the function that takes what it has written.
---@return string, function
function floe.tasks.reportFile() end

---The tests of a report in JUnit's XML: the `name`, `classname` and `file` of each, and its `status`, `message` and `output`.
---@param xml string
---@return table[]
function floe.tasks.readJunit(xml) end

---The lines of a file: its buffer's if it has one, and none if it cannot be read.
---@param file string
---@return string[]
function floe.tasks.linesOf(file) end

---Opens the first of these files that is there, and else returns that there is no `what`. With `choose`, it offers several.
---@param files string[]
---@param what string
---@param choose? boolean
---@return string|nil
function floe.tasks.switchTo(files, what, choose) end

---The files of a file's project that have one of these names and go with it best. `accept` can refuse a path.
---@param file string
---@param names string[]
---@param accept? function
---@return string[]
function floe.tasks.counterparts(file, names, accept) end

---The files of a file's project whose name has a Lua pattern, in order.
---@param file string
---@param pattern string
---@return string[]
function floe.tasks.filesLike(file, pattern) end

---Of a project's build folders that have the file `sign`, the one where that is newest. `more` are further folders to try.
---@param project string
---@param sign string
---@param more? string[]
---@return string|nil
function floe.tasks.buildFolder(project, sign, more) end

---The `project` and build `folder` of a file, by CMake. If nothing is configured yet, the folder is the first preset's, or `build`.
---@param file string
---@return table|nil
function floe.tasks.cmakeBuild(file) end

---The commands of a job that configure such a build, if that is due, and build it.
---@param build table
---@return string[]|table|function[]
function floe.tasks.cmakeCommands(build) end

---The nearest `.vscode/<name>.json` of a file: its `folder`, the `entries` of its list `field`, and `expand(entry)`.
---@param file string
---@param name string
---@param field string
---@return table|nil
function floe.tasks.vsCodeFile(file, name, field) end

---The job of the task that a launch.json in `folder` names, or why there is none. It may ask, and wait.
---@param from string
---@param folder string
---@param label string
---@return string|table
function floe.tasks.vsCodeJob(from, folder, label) end

---Closes the output pane, and returns the function that opens it again as it was.
---@return function
function floe.tasks.hidePane() end

---The rows of the output pane, and of any panel in its place. They leave a file half of the screen.
---@return number
function floe.tasks.paneHeight() end

---Goes to the next entry of the quickfix list. In a run's list it starts at the first, and goes round.
function floe.tasks.nextEntry() end

---Goes to the previous entry of the quickfix list, or from the first one to that.
function floe.tasks.previousEntry() end

---Calls `proceed` once the debug module is on and installed. If it is off, one key turns it on.
---@param proceed function
function floe.tasks.withDebugger(proceed) end

---Strings.
floe.texts = {}

---Whether a text has a Lua pattern in it.
---@param text string
---@param pattern string
---@return boolean
function floe.texts.matches(text, pattern) end

---Whether a text has one of these Lua patterns in it.
---@param text string
---@param patterns string[]
---@return boolean
function floe.texts.matchesAny(text, patterns) end

---The first capture of a Lua pattern, if it matches.
---@param text string
---@param pattern string
---@return string|nil
function floe.texts.capture(text, pattern) end

---The first line that is not blank.
---@param text string
---@return string
function floe.texts.firstLine(text) end

---A number with its noun: "1 plugin", "2 plugins".
---@param amount number
---@param noun string
---@return string
function floe.texts.count(amount, noun) end

---Whether each byte of a text is a character.
---@param text string
---@return boolean
function floe.texts.isAscii(text) end

---Puts what `change` returns in the place of each character that is not ASCII.
---@param text string
---@param change function
---@return string
function floe.texts.mapWide(text, change) end

---Lower case in any alphabet. Each character stays at its byte, so one whose small form has another length is kept.
---@param text string
---@return string
function floe.texts.lower(text) end

---The entry of `Ice.colorschemes` that is showing, if Floe has applied one.
---@return floe.Colorscheme|nil
function floe.themeInUse() end

---Programs: finding, choosing, installing and admitting them.
floe.tools = {}

---The full path of a program that may run for `file`, or nothing. The search for a project's own copy starts there.
---@param bin string
---@param file? string
---@return string|nil
function floe.tools.find(bin, file) end

---The user's copy of a program, even in a trusted project. It is for what Floe builds for all projects.
---@param bin string
---@param folders? string[]
---@return string|nil
function floe.tools.findOwn(bin, folders) end

---The folder of an npm package, as Node would find it from a folder or from beside a program.
---@param name string
---@param from string
---@return string|nil
function floe.tools.nodePackage(name, from) end

---Installs a missing program in the background and calls `arrived`, or says once why it cannot.
---@param need table
---@param arrived? function
function floe.tools.request(need, arrived) end

---Has a package that `:Mason` installs come alive.
function floe.tools.watchInstalls() end

---Those that the language names for a filetype, and every one that could take their place.
---@param kind "formatters"|"linters"|"debuggers"
---@param filetype string
---@return table[]
function floe.tools.candidates(kind, filetype) end

---What was chosen for a file, and what was not.
---@param kind "formatters"|"linters"|"debuggers"
---@param filetype string
---@param file string
---@return table[]
function floe.tools.choicesFor(kind, filetype, file) end

---False for a tool that needs a config, where there is none.
---@param name string
---@param file string
---@return boolean
function floe.tools.isWanted(name, file) end

---Whether the gate would let the program at a path run for a file. It holds nothing back, and tells no one.
---@param program string
---@param file string
---@return boolean
function floe.tools.mayRun(program, file) end

---How the tool may run for a file now; or why it may not.
---@param name string
---@param file string
---@param wanted string
---@param cwd? string
---@return table|"missing"|"waits"
function floe.tools.admit(name, file, wanted, cwd) end

---Runs a program for its version, and returns that `version` or the `cause` of its failure.
---@param path string
---@return table
function floe.tools.tryRunning(path) end

---Remembers why a program failed, for `:Floe doctor`.
---@param path string
---@param cause string
function floe.tools.noteFailure(path, cause) end

---Forgets that a program has failed.
---@param path string
function floe.tools.noteSuccess(path) end

---The line of a program's output that says what went wrong. A traceback has it far from the top.
---@param output string
---@return string
function floe.tools.gist(output) end

---For a statusline: "untrusted" while something is held back in the current buffer's project, and else nothing.
---@return string
function floe.trustMark() end

---The index and the value of a function's upvalue, for use within `relyOn`. Raises if it has none of that name.
---@param holder function
---@param name string
---@return number, any
function floe.upvalueOf(holder, name) end

---`require` for a plugin's Lua module, which loads the plugin. In TypeScript, the caller vouches for its type.
---@param name string
---@return any
function floe.use(name) end

---A row for a module's `autocmds` that calls `release` once a buffer has been unloaded, and was not just read again. Such a buffer stays valid after `:bdelete`, so most plugins never let go of what they keep for it.
---@param release function
---@return floe.AutocmdRow
function floe.whenClosed(release) end

---Runs `job` now if the editor has a screen, and else when it gets one, as a server does from `nvim --remote-ui`.
---@param job function
function floe.whenSeen(job) end

---Windows and their buffers.
floe.windows = {}

---Whether a buffer is a file, and no tree, terminal or help.
---@param buffer number
---@return boolean
function floe.windows.isFile(buffer) end

---Whether a window floats.
---@param window number
---@return boolean
function floe.windows.isFloating(window) end

---The windows of this tab that do not float.
---@return number[]
function floe.windows.tiled() end

---Where a file should open for someone who is in the window `from`: there, or else in the file's window that was last in use. It is never a panel, a float or a window with 'winfixbuf'. If the tab has only those, it gets a new window.
---@param from? table
---@return number
function floe.windows.forFile(from) end

---Goes to that window.
function floe.windows.enterForFile() end

---From now on, Lua can load a file that has a swap file; the question comes when it is entered. Floe calls this soon after the first frame.
function floe.windows.watchSwapFiles() end

---Closes a buffer and keeps the windows that showed it. Returns false if the user cancelled.
---@param buffer? table
---@return boolean
function floe.windows.closeBuffer(buffer) end

---Asks if closing the buffer would lose anything, and returns whether to go on.
---@param buffer number
---@return boolean
function floe.windows.mayClose(buffer) end

---A buffer with these lines. It cannot be changed, and goes when its window closes.
---@param lines string[]
---@return number
function floe.windows.scratch(lines) end

---Shows lines in a floating window, with an optional `title` and `footer`. It is `at` the "centre" or the "cursor", where q and Esc close it; in the "corner", which takes no focus; or over the whole "screen". The result has its `buffer` and `window`, and `fill(lines)`, `close()` and `on(lhs, description, action)`.
---@param lines string[]
---@param options? table
---@return table
function floe.windows.float(lines, options) end

---Makes an empty buffer a terminal that runs `command`, and returns its channel. The options are `cwd`, `env`, `onOutput(text)` and `onExit(code)`. It takes the keys if it is current, and goes when the program has succeeded; one that `stays` does neither, as it is there to be read.
---@param buffer number
---@param command string[]
---@param options? table
---@return number
function floe.windows.terminal(buffer, command, options) end

---Reloads the changed files on show. With `all`, hidden ones too, and Neovim asks about those that have edits.
---@param all? boolean
function floe.windows.reloadChanged(all) end

---Does so each second while `wanted` says so: a program in a terminal changes files with no event.
---@param wanted function
---@param all? boolean
function floe.windows.reloadWhile(wanted, all) end

---Runs `body` with Neovim's own question about swap files, for a caller that must know the answer. Loading may then raise.
---@param body function
function floe.windows.askingAtOnce(body) end

return floe
