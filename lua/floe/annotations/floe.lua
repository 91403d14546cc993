---@meta floe
-- Generated from src/api.ts. Do not edit.

local floe = {}

---Asks, unless the project is trusted already, and returns whether it is. `purpose` starts the question: "Building".
---@param purpose string
---@param file? string
---@return boolean
function floe.askForTrust(purpose, file) end

---A row for a module's `binds`: a key, or a prefix with a list of binds below it. `more` has its other fields.
---@param lhs string
---@param rhs string|function|floe.Bind[]
---@param name string
---@param more? floe.Bind
---@return floe.Bind
function floe.bind(lhs, rhs, name, more) end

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

---Opens lua/custom/init.lua.
function floe.editConfig() end

---Rows for a module's `autocmds` that call `prepare` in a quiet moment, once for each file that is shown and is not big, with its window as the current one. If it returns false, it is called again later.
---@param name string
---@param prepare function
---@return floe.AutocmdRow[]
function floe.forShownFiles(name, prepare) end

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
---@param file? string
---@return boolean
function floe.isTrusted(file) end

---Queues a job for after the first frame; once that is past, for the next quiet moment.
---@param name string
---@param job function
function floe.later(name, job) end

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

---The URL template from `FLOE_MIRROR` or `Ice.mirror`, if there is one.
---@return string|nil
function floe.mirror() end

---Shows a message in a corner for a while, and keeps it in :messages. A `vim.notify` of the user's takes it instead.
---@param text string
---@param level? "info"|"warn"|"error"
function floe.notice(text, level) end

---What this editor is running: its `modules`, `plugins`, `keys` and `servers`. It is there from a module's `setup` on.
---@return table
function floe.plan() end

---Every problem so far, as `:Floe check` lists them.
---@return table[]
function floe.problems() end

---Shows a line of progress until it is called again with no text.
---@param id string
---@param text? string
function floe.progress(id, text) end

---The nearest folder with a marker. Home and the filesystem root are never a project.
---@param file string
---@return string|nil
function floe.projectRoot(file) end

---Adds a problem, `{ message, file?, line? }`, to those that `:Floe check` lists.
---@param problem table
function floe.report(problem) end

---A search command with git, for a machine without ripgrep; nothing if ripgrep is there.
---@return string[]|nil
function floe.ripgrepStandIn() end

---Calls `setup` of a plugin's Lua module.
---@param name string
---@param opts table
function floe.setupPlugin(name, opts) end

---The icon for a kind, honouring `Ice.symbols` and `Ice.icons`.
---@param kind string
---@return string
function floe.symbol(kind) end

---Shows several lists in one picker, starting with the tab named `first`.
---@param tabs table[]
---@param first? string
function floe.tabbedPicker(tabs, first) end

---For a statusline: "untrusted" while something is held back in the current buffer's project, and else nothing.
---@return string
function floe.trustMark() end

---`require` for a plugin's Lua module, which loads the plugin. In TypeScript, the caller vouches for its type.
---@param name string
---@return any
function floe.use(name) end

return floe
