-- Generated from modules/features/git_review/remotes.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____api = require("floe.api")
local jobs = ____api.jobs
local texts = ____api.texts
local ____git = require("floe.modules.features.git_review.git")
local ask = ____git.ask
--- A name in ~/.ssh/config stands for a host. `ssh -G` only reads that file.
local function behindAlias(host)
    local isName = texts.matches(host, "%.%w+$")
    local found = isName and "" or jobs.run({"ssh", "-G", host}, {timeout = 3000}).stdout
    local real = texts.capture("\n" .. found, "\nhostname ([%w.-]+)") or host
    return (string.gsub((string.gsub(real, "^altssh%.", "")), "^ssh%.", ""))
end
function ____exports.siteOf(url)
    local scheme, rest = string.match(url, "^(%a[%w+]*)://(.*)")
    local bare = (string.gsub((string.gsub(rest or url, "^.*@", "")), "[?#].*", ""))
    local name, port, path = string.match(bare, ("^(%w[%w._-]+)" .. (rest == nil and "():/?" or "(:?%d*)/")) .. "(.+)")
    if port == nil then
        port = ""
    end
    if name == nil or path == nil or scheme == "file" then
        return nil
    end
    local web = scheme == "http" or scheme == "https"
    local host = string.lower(web and name or behindAlias(name))
    local origin = web and ((scheme .. "://") .. host) .. port or "https://" .. host
    return {origin = origin, host = host, path = (string.gsub((string.gsub(path, "/+$", "")), "%.git$", ""))}
end
--- By its URL as it is written, unless that is only a shorthand for git's `insteadOf`.
function ____exports.remoteSite(repository, remote)
    local written = unpack(
        ask(repository, "config", "--get-all", ("remote." .. remote) .. ".url"),
        1,
        1
    )
    if written == nil then
        written = ""
    end
    local site = ____exports.siteOf(written)
    local ____opt_0 = site
    return ____opt_0 and __TS__StringIncludes(site and site.host, ".") and site or ____exports.siteOf(ask(
        repository,
        "remote",
        "get-url",
        "--",
        remote
    )[1] or "")
end
return ____exports
