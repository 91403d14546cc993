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
    local relative = ""
    for ____, field in ipairs({"path", "cpath"}) do
        local kept = {}
        for template in string.gmatch(lua[field], "[^;]+") do
            if matches(template, "^%a?:?[/\\]") then
                kept[#kept + 1] = template
            elseif field == "path" then
                relative = relative .. template .. ";"
            end
        end
        lua[field] = table.concat(kept, ";")
    end
    local ____G_package_0 = _G.package
    local searchpath = ____G_package_0.searchpath
    local ____lua_loaders_3 = lua.loaders
    ____lua_loaders_3[#____lua_loaders_3 + 1] = function(name)
        local file = searchpath and searchpath(name, relative)
        if file == nil then
            return nil
        end
        local refusal = _G.Ice == nil and "no project is trusted yet" or require("floe.trust.working_folder").refuseRequire(name, file)
        if refusal ~= nil then
            return (("\n\tFloe passed over '" .. file) .. "': ") .. refusal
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
        function(spawn) return function(...)
            local program, options, done = select(1, ...)
            local concerned = type(program) == "string" and matches(("/" .. program) .. ".", "[/\\]git%.[ex.]*$")
            if not concerned or _G.Ice == nil or type(options) ~= "table" then
                return spawn(...)
            end
            return spawn(
                program,
                require("floe.trust.git").disarmed(options),
                done
            )
        end end
    )
end
--- `$`, and braces that offer no choice, count only in a full path: a folder called $HOME must not stand in for the variable.
local AWKWARD = {"[`\n]", "^/.*%$", "^/.*{[^,]*}"}
local function guardNames()
    local functions = vim.fn
    for ____, field in ipairs({"glob", "expand"}) do
        patch(
            field == "glob" and "Neovim: glob" or "Neovim: expand",
            functions,
            field,
            function(original) return function(...)
                local text = select(1, ...)
                local awkward = type(text) == "string" and __TS__ArraySome(
                    AWKWARD,
                    function(____, pattern) return matches(text, pattern) end
                )
                return unpack(awkward and ({require("floe.trust.names")[field](original, ...)}) or ({original(...)}))
            end end
        )
    end
    patch(
        "Neovim: fnameescape",
        functions,
        "fnameescape",
        function(escape) return function(...)
            local escaped = escape(...)
            if type(escaped) == "string" and matches(escaped, "\n") then
                require("floe.trust.names").keepWhole(escaped)
            end
            return escaped
        end end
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
