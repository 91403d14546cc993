-- Generated from src/trust/guards.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____patch = require("floe.base.patch")
local afterRequire = ____patch.afterRequire
local patch = ____patch.patch
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____text = require("floe.base.text")
local matches = ____text.matches
--- Lua looks for a module in the working directory first, and plugins ask for many that they can do without.
local function guardRequire()
    local lua = _G.package
    local relative = {path = "", cpath = ""}
    for ____, field in ipairs({"path", "cpath"}) do
        local kept = {}
        for template in string.gmatch(lua[field], "[^;]+") do
            if matches(template, "^%a?:?[/\\]") then
                kept[#kept + 1] = template
            else
                relative[field] = relative[field] .. template .. ";"
            end
        end
        lua[field] = table.concat(kept, ";")
    end
    local ____G_package_0 = _G.package
    local searchpath = ____G_package_0.searchpath
    local ____lua_loaders_3 = lua.loaders
    ____lua_loaders_3[#____lua_loaders_3 + 1] = function(name)
        local file = searchpath and searchpath(name, relative.path)
        if file == nil or _G.Ice == nil or not require("floe.trust.working_folder").mayRequire(name, file) then
            return nil
        end
        local chunk, message = loadfile(file)
        return chunk or error(
            tostring(message),
            0
        )
    end
end
local function guardGit()
    patch(
        "Neovim: vim.uv.spawn",
        vim.uv,
        "spawn",
        function(spawn) return function(program, options, done)
            local concerned = type(program) == "string" and matches(("/" .. program) .. ".", "[/\\]git%.[ex.]*$")
            return spawn(
                program,
                concerned and _G.Ice ~= nil and require("floe.trust.git").disarmed(options) or options,
                done
            )
        end end
    )
end
local function guardNames()
    local functions = vim.fn
    local function isAwkward(text)
        return type(text) == "string" and (matches(text, "`") or matches(text, "^/.*['{[$]"))
    end
    patch(
        "Neovim: glob",
        functions,
        "glob",
        function(glob) return function(pattern, ...) return glob(
            isAwkward(pattern) and require("floe.trust.names").literalPattern(pattern) or pattern,
            ...
        ) end end
    )
    patch(
        "Neovim: expand",
        functions,
        "expand",
        function(expand) return function(text, ...)
            if not isAwkward(text) then
                return expand(text, ...)
            end
            local name = require("floe.trust.names").literalName(text)
            if name == nil then
                return expand(
                    require("floe.trust.names").literalPattern(text),
                    ...
                )
            end
            local asList = (select(2, ...))
            return (asList == true or asList == 1) and ({name}) or name
        end end
    )
    patch(
        "Neovim: fnameescape",
        functions,
        "fnameescape",
        function(escape) return function(name) return (string.gsub(
            escape(name),
            "\\\n",
            "[[:cntrl:]]"
        )) end end
    )
end
--- An ftplugin's `has("python3")` runs Python in the working directory, where it imports a project's importlib.py.
local function guardHosts()
    for host, field in pairs({python = "detect_by_module", ruby = "detect"}) do
        local name = "vim.provider." .. host
        local function provider()
            return _G.package.loaded[name]
        end
        local function confined(detect)
            return function(given) return unpack(require("floe.trust.probes").probing(
                nil,
                function() return {detect(given)} end
            )) end
        end
        afterRequire(
            name,
            function() return patch("Neovim: vim.provider", provider, field, confined) end
        )
    end
end
function ____exports.installGuards()
    guardRequire()
    guardGit()
    guardNames()
    guardHosts()
    if platform.windows then
        vim.env.NoDefaultCurrentDirectoryInExePath = "1"
    end
end
--- It needs `Ice.trust`, and so the user's files.
function ____exports.guardPath()
    local here = vim.fn.fnamemodify(
        vim.fn.argc() > 0 and vim.fn.argv(0) or ".",
        ":p"
    )
    local cwd, home = tostring(vim.uv.cwd()) .. "/", vim.uv.os_homedir()
    --- Whether it may be a folder such as `bin` or `.venv/bin` of the project that the editor starts in.
    local function isNear(entry)
        local above = string.match(entry, "^(.+)[/\\][^/\\]+[/\\][^/\\]+[/\\]?$")
        local base = (above == nil or above == home) and vim.fs.dirname(entry) or above
        return base ~= home and base ~= "/" and (vim.startswith(here, base) or vim.startswith(cwd, base))
    end
    local entries = vim.split(
        os.getenv("PATH") or "/",
        platform.separator,
        {plain = true}
    )
    if __TS__ArraySome(
        entries,
        function(____, entry) return not matches(entry, "^%a?:?[/\\]") or isNear(entry) or matches(entry, "shims") end
    ) then
        require("floe.trust.working_folder").confinePath()
    end
end
return ____exports
