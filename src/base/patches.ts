// Every patch of Neovim's or a plugin's internals, with its reason. `patch` and `reach` take no other name,
// docs/patches.md is made from this list, and tests/base/patches.test.ts fails when the other side of one changes.

export interface Patches {
  /** `vim.loader` writes its cache in place and trusts it, so a cut-off entry would load as an empty file. */
  "Neovim: loadfile": true;
  /** Only if your files have code: notes their keys, autocommands and commands for reload, and keeps plugins off their keys. */
  "Neovim: nvim_set_keymap": true;
  /** Only if `lua/custom/lsp` has files: Neovim would run them again, and insist on its own format. */
  "Neovim: nvim_get_runtime_file": true;
  /** Only while a theme loads in a terminal with few colours: most switch 'termguicolors' on, which ends Neovim's detection. */
  "Neovim: nvim_set_option_value": true;
  /** Plugins pass file names as patterns, in which a backtick runs a shell. Only a path with a backtick, a line break, `$`, or braces with no comma is touched. */
  "Neovim: glob": true;
  /** The same, for `expand()`, to which Neovim's own filetype detection passes a name. */
  "Neovim: expand": true;
  /** `vim.cmd` ends a command at an escaped line break, so the rest of a file's name would run. The answer is Neovim's; once it has held a line break, `nvim_exec2` and `nvim_exec` are wrapped to keep that name whole. */
  "Neovim: fnameescape": true;
  /** In the install worker only: `vim.pack` has no option for git's environment. */
  "Neovim: environ": true;
  /** Several plugins run git unasked, which runs the programs that a repository's config names. And nvim-lint tells no one how a linter ended. */
  "Neovim: vim.uv.spawn": true;
  /** Only while conform starts a formatter: it takes one that a signal ended for a success. And while a server's root or a host is looked for, which runs programs in the project. */
  "Neovim: vim.system": true;
  /** An ftplugin's test for a Python or Ruby host runs the interpreter in the working directory. */
  "Neovim: vim.provider": true;
  /** The one place that every server's start passes, and so the trust gate's. */
  "Neovim: vim.lsp.start": true;
  /** Only if your files have code: a server that they enable needs nvim-lspconfig, which has not loaded. */
  "Neovim: vim.lsp.enable": true;
  /** Only while a `cmd` function of nvim-lspconfig's runs: it looks for the program itself, also in the project. */
  "Neovim: vim.lsp.rpc.start": true;
  /** Read only: what the user gave `vim.lsp.config()` is offered only merged with the `lsp/` folders. */
  "Neovim: vim.lsp.config._configs": true;
  /** Read only: when a server has ended, nothing else tells whether someone had stopped it. */
  "Neovim: vim.lsp.Client._is_stopping": true;
  /** Neovim's own ftplugins start a parser unasked, and stop with an error if it is unusable. */
  "Neovim: vim.treesitter.start": true;
  /** Previews and embedded code load a parser by themselves, and stop with an error if it does not fit its queries. */
  "Neovim: vim.treesitter.language.add": true;
  /** Neovim means it to be replaced. Its own asks for Enter after a long message. */
  "Neovim: vim.notify": true;
  /** Nothing is wrapped. Each diagnostic for a file that is not open adds autocommands for good, which Floe deletes. */
  "Neovim: vim.diagnostic": true;
  /** Only while your files run, up to the first frame, and while a plugin of yours loads: a deprecation is a note and asks for no Enter. */
  "Neovim: vim.deprecate": true;
  /** Only if your files have code: `require("lspconfig").name` says that it is deprecated, in lines that ask for Enter, and breaks a server that is set up under both of its names. */
  "nvim-lspconfig: __index": true;
  /** Only with null-ls, or an old none-ls, of yours: that reads this table by a former name, and throws in each buffer. */
  "Neovim: _request_name_to_server_capability": true;
  /** Only if your files have code: offline or with a mirror, plugins that install from the registry would fail at each start. */
  "mason: refresh": true;
  /** Only if your files have code: it needs the tree-sitter program, passes the mirror and the offline switch by, and asks for Enter when it fails. */
  "nvim-treesitter: install": true;
  /** It has no hook before a plugin's files are sourced, where Floe sets that plugin's keys and starts its clock. */
  "lazy.nvim: add_to_rtp": true;
  /** It passes a path to `:source` as it is, which breaks on a home with `%` or `#` in its name. */
  "lazy.nvim: source": true;
  /** When it takes over a running editor, it must not source Neovim's own plugins again. */
  "lazy.nvim: startup": true;
  /** Read only: its autocommands must run before the filetype is set, which Floe has turned on earlier. */
  "lazy.nvim: group": true;
  /** It would pin every plugin, where Floe pins only those that the user moved. */
  "lazy.nvim: lock": true;
  /** Its git must follow the mirror and the offline switch. */
  "lazy.nvim: spawn": true;
  /** It drops only some of the variables that would aim its git at the repository being edited. Its downloads wait without end, and it drops their reasons. */
  "lazy.nvim: env": true;
  /** It deletes a plugin's folder, local work and all. */
  "lazy.nvim: clean": true;
  /** Its options cannot reach every formatter, and each must pass the trust gate. */
  "conform: get_formatter_config": true;
  /** It has no hook between a formatter's output and the buffer. */
  "conform: apply_format": true;
  /** The one place that every linter's start passes, and so the trust gate's. */
  "nvim-lint: lint": true;
  /** It has no option to leave a buffer out, and would store the text of private files. */
  "yanky: push": true;
  /** It passes on the variables that would aim its installers' git at the repository being edited. Its downloads wait without end, and it drops their reasons. */
  "mason: spawn": true;
  /** Only offline, under a `config` of the user's: `setup` has named the registries, and they would be fetched. */
  "mason: sources": true;
  /** Read only: which files a package downloads on this platform, to name a missing `unzip` first. */
  "mason: parse": true;

  /** Its finder for files makes an entry of each, which takes seconds in a large tree, and there is no option for another. */
  "telescope: finder": true;
  /** It counts the gaps that 'linebreak' leaves in the current window, and then shortens a title without end. */
  "plenary: strdisplaywidth": true;
  /** It has no public name for the build of its matcher that fits this system. */
  "blink.cmp: triple": true;
  /** It has no option to keep a file from the model. */
  "codecompanion: files": true;
  /** It has no offline switch, and after a failure it leaves the key in a file. */
  "codecompanion: requests": true;
  /** It shows and logs whole responses, which ask for Enter and may hold the key. */
  "codecompanion: log": true;
  /** It has no option to leave out a big buffer. */
  "todo-comments: is_valid_buf": true;
  /** It ignores `integrations.lspconfig = false` if lazy.nvim loads nvim-lspconfig after it. */
  "lazydev: integrations": true;
  /** For its helper process it opens the editor to every local user, on a TCP port. It can parse without one. */
  "neotest: subprocess": true;
  /** It has no hook before it looks for tests or runs them, and both need trust. */
  "neotest: consumers": true;
  /** It can add a source for one filetype, but not for all. And big and private files must stay out under a user's own `config`. */
  "blink.cmp: sources": true;
  /** Its Lua matcher finds no word in Cyrillic or CJK, cuts one at most accents, and copies the rest of the text after each. */
  "blink.cmp: get_words": true;
  /** It would offer such a word while it is being typed. */
  "blink.cmp: get_buf_text": true;
  /** Its Lua matcher ignores the case only of English letters. */
  "blink.cmp: fuzzy": true;
  /** It ignores the case only of English letters. */
  "nvim-cmp: match": true;
  /** The same. */
  "snacks: _match": true;
  /** Its smart case takes every letter that is not English for a capital. */
  "hop: regex_by_case_searching": true;
  /** Read only: it tells no other way whether the user chose the selected item. */
  "blink.cmp: list": true;
  /** Read only: its own functions wait for the sources, which an expression mapping must not. */
  "nvim-cmp: view": true;
  /** Read only: it offers its options only merged with those of the mode and the buffer. */
  "nvim-cmp: config": true;
  /** A private file's words must stay out of other files, whichever buffers the user's options name. */
  "cmp-buffer: _get_buffers": true;
  /** It leaves a mapped key alone unless the description has this mark, and Floe maps the leader to catch absent keys. */
  "which-key: which-key-trigger": true;
  /** Its mapping of a prefix such as `g` ends an operator, uses up `<C-o>`, and doubles keys in a recording. */
  "which-key: add": true;
  /** It keeps Escape, Backspace and its keys for scrolling from Vim's own commands, and drops keys after 50 quick prefixes. */
  "which-key: check": true;
  /** In Visual mode it drops the count and the register. */
  "which-key: execute": true;
  /** It adds each further crate to the server that is running, past the trust gate. */
  "rustaceanvim: clients": true;
  /** It builds every target unasked, to offer it to the debugger, and takes the targets from whichever buffer is current. */
  "rustaceanvim: dap": true;
  /** Its check for binary files gives their names to a shell. The option must hold under a user's own `config` too. */
  "telescope: preview": true;
  /** Its previews start git with `jobstart`, past the guard on `vim.uv.spawn`. */
  "snacks: job": true;
  /** It has no option to leave out images for one project, or highlighting for a big file. */
  "snacks: preview": true;
  /** It has no option for the variables of the shell that runs fzf, and so git. */
  "fzf-lua: termopen": true;
  /** The same for the shell that runs a preview. */
  "fzf-lua: uv_spawn": true;
  /** It pastes the names of branches and files into its previews' commands, and on a busy machine its helper lists nothing. It has no hook before a list opens. */
  "fzf-lua: normalize_opts": true;
  /** It has no option for the window that a file opens in. */
  "fzf-lua: vimcmd_entry": true;
  /** It makes its commands on entering a Dart file, which has happened by the time that it loads. And it runs `pub get` on a save, which needs trust. */
  "flutter-tools: commands": true;
  /** It takes a terminal with no window yet for a float if the current window is one, and then refuses to open it. */
  "toggleterm: is_float": true;
  /** It shows a Lua error if the screen has no room for a split. */
  "toggleterm: notify": true;
  /** It throws if the screen has no room for a split. */
  "trouble: mount_split": true;
  /** It draws a late status in a buffer that has been closed, and an empty one, in which its keys throw, for a folder that has gone. */
  "neogit: redraw": true;
  /** In a blame, it throws for a line that is in no commit. */
  "gitsigns: show_commit": true;
  /** In a window that it has just opened again, it goes to a line that is not drawn yet. */
  "trouble: follow": true;
  /** It throws if the repository's folder has gone, and has no option for how git is started. */
  "gitsigns: asystem": true;
  /** It stages the buffer's text, whatever the file's encoding, line ends and filters, and has no hook before it does. */
  "gitsigns: stage_hunks": true;
  /** Writing the index's side of a diff would filter it a second time, and as UTF-8. */
  "gitsigns: stage_lines": true;
  /** A reset would put the stored form of a converted file in its buffer. Where it is not attached, it says nothing. */
  "gitsigns: actions": true;
  /** A reset would double the byte-order mark, and take the last character of a CRLF file's unended line for a CR. */
  "gitsigns: set_lines": true;
  /** At each change of the index, it starts git for every open file at once, also for those that no window shows. */
  "gitsigns: on_update": true;
  /** It makes a patch of the lines as it shows them, with the working file's line ends. */
  "neogit: generate_patch": true;
  /** It has no hook at which to keep a patch of other lines than git's from the index. */
  "neogit: apply": true;
  /** It throws if the repository's folder has gone. */
  "neogit: spawn": true;
  /** It knows one window of the tree in a tab. In a second, its keys act on the first one's line, or throw. */
  "nvim-tree: get_cursor_position": true;
  /** After a move it writes each buffer, unsaved changes and all. */
  "nvim-tree: rename_loaded_buffers": true;
  /** It deletes a file's unsaved buffer by force, and has no option to ask. */
  "nvim-tree: remove": true;
  /** The same, when it closes a group. */
  "bufferline: action": true;
  /** To list the buffers, twice in each redraw, it has Neovim describe them all. */
  "bufferline: buffers": true;
  /** At each redraw it describes every buffer anew, and compares each pair that share a name. */
  "bufferline: get_components": true;
  /** It draws a tab for every buffer, and then drops those that do not fit. */
  "bufferline: tabline": true;
  /** It keeps a tree of all keys for each buffer that it has seen, also a closed one. */
  "which-key: bufs": true;
  /** It has a timer for each buffer that it has seen, and closes none. */
  "indent-blankline: timers": true;
  /** At typed keys it sets every guide anew, which has the whole window drawn again. */
  "indent-blankline: debounced_refresh": true;
  /** It keeps its rules and an autocommand for each closed file. */
  "nvim-autopairs: on_attach": true;
  /** Each picker makes a timer, and never closes it. */
  "telescope: throttle_leading": true;
  /** It keeps the borders of every picker that has been closed. */
  "plenary: _borders": true;
  /** After a move it replaces each buffer, and so loses the undo history. A handler given by its options would go with a `config` of yours. */
  "neo-tree: fire_event": true;
  /** It deletes a file's unsaved buffer by force, and has no option to ask. */
  "neo-tree: find_buffer_by_name": true;
  /** It runs some of git's commands by `system()`, where a repository's own programs are not held back. */
  "neo-tree: git": true;
  /** Its list of buffers puts a folder's name in a command as it is. */
  "neo-tree: navigate": true;
  /** Its options name the kinds of windows to leave alone, and so miss those that they do not know. */
  "neo-tree: get_appropriate_window": true;
  /** It has no option for the window that a file opens in, and takes one with 'winfixbuf' or, beside the start screen, its own. */
  "trouble: jump": true;
  /** It starts Insert mode a moment after it is entered, by when a picker has gone on to a file. */
  "toggleterm: set_mode": true;
  /** It loads any file whole to preview it. */
  "neo-tree: preview": true;
  /** It has no hook around a single move, at which to mend importers. */
  "oil: perform_action": true;
  /** It would mend importers a second time. */
  "oil: will_perform_file_operations": true;
  /** After a move it replaces each buffer, also in another folder whose name starts the same way. */
  "oil: update_moved_buffers": true;
  /** It previews private and big files, and gives a previewed file's name to `:edit` as it is. */
  "oil: preview": true;
  /** It passes file names as flags, and lets ast-grep load a project's library. */
  "grug-far: fetchCommandOutput": true;
  /** It passes a file's name as a flag. */
  "grug-far: fetchReplacedFileContent": true;
}

/** Every change to how Lua finds a module or a global, and the file that makes it. tests/base/lua_search.test.ts holds it to the editor. */
export interface LuaChanges {
  /** Loses its relative entries, which lead into the working directory. */
  "package.path: src/trust/guards.ts": true;
  /** The same. Trust does not bring these back. */
  "package.cpath: src/trust/guards.ts": true;
  /** Gains the folder of blink.cmp's matcher, if Floe has fetched that. */
  "package.cpath: modules/features/completion/blink/matcher.ts": true;
  /** An entry for `vim.lsp`, for the Python and Ruby providers and, if your files have code, for nvim-treesitter, nvim-lspconfig, mason's registry and blink.cmp's download, each until it is first required and so patched. */
  "package.preload: src/base/patch.ts": true;
  /** Only while your files run: `lazy`, whose `setup` hands its specs to Floe. */
  "package.preload: src/foreign/index.ts": true;
  /** Two Lua modules of earlier releases, under `floe.modules.support`. */
  "package.preload: src/released.ts": true;
  /** Turns `vim.loader` on, and puts a loader for `floe.*` ahead of it, with one cache file. */
  "package.loaders: src/boot.ts": true;
  /** Behind Lua's own: searches the relative entries of `package.path` in a trusted project, and else says why not. */
  "package.loaders: src/trust/guards.ts": true;
  /** Only while your files run: a mistake in a file that they require costs one statement. */
  "package.loaders: src/config/chunk.ts": true;
  /** Only if your files have code. Last: Lua modules that files for other distributions expect. */
  "package.loaders: src/foreign/index.ts": true;
  /** Loads the plugin that has the module. lazy.nvim, once it has started, adds a loader of its own for that. */
  "package.loaders: src/manager/pack_triggers.ts": true;
  /** Only for a rollback, or after an update that was cut off: loads `floe.*` from the rescue copy. */
  "package.loaders: init.lua": true;
  /** Only while your files run, and if it has none: notes the globals that they read and that do not exist. */
  "_G's metatable: src/config/chunk.ts": true;
}
