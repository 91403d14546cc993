-- Generated from modules/features/git_review/forges.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local tables = ____api.tables
local texts = ____api.texts
--- After the repository's address: the file, its first line, and what is added for a range.
local FORMS = {
    github = {"/blob/{commit}/{path}", "#L{first}", "-L{last}", "?plain=1"},
    gitlab = {"/-/blob/{commit}/{path}", "#L{first}", "-{last}", "?plain=1"},
    bitbucket = {"/src/{commit}/{path}", "#lines-{first}", ":{last}"},
    forgejo = {"/src/commit/{commit}/{path}", "#L{first}", "-L{last}", "?display=source"},
    sourcehut = {"/tree/{commit}/item/{path}", "#L{first}", "-{last}", "?view-source"},
    azure = {"?path=/{path}&version=GC{commit}", "&line={first}&lineEnd={after}&lineStartColumn=1&lineEndColumn=1", ""}
}
FORMS.gitea = FORMS.forgejo
local KNOWN = {
    ["bitbucket.org"] = "bitbucket",
    ["codeberg.org"] = "forgejo",
    ["git.sr.ht"] = "sourcehut",
    ["dev.azure.com"] = "azure",
    ["salsa.debian.org"] = "gitlab",
    ["invent.kde.org"] = "gitlab",
    ["framagit.org"] = "gitlab"
}
--- Hosts show these as a page, which has no lines.
local RENDERED = {
    "md",
    "markdown",
    "mdx",
    "rst",
    "adoc",
    "org",
    "csv",
    "tsv",
    "ipynb",
    "svg"
}
local function escaped(path)
    return (string.gsub(
        path,
        "[^A-Za-z0-9/._~-]",
        function(char) return string.format(
            "%%%02X",
            string.byte(char)
        ) end
    ))
end
--- Raises if the host is of no known kind.
function ____exports.linkTo(____bindingPattern0, target, hosts)
    local path
    local host
    local origin
    origin = ____bindingPattern0.origin
    host = ____bindingPattern0.host
    path = ____bindingPattern0.path
    local kind = hosts[host] or KNOWN[host] or __TS__ArrayFind(
        {"github", "gitlab", "forgejo", "gitea"},
        function(____, name) return __TS__StringIncludes(host, name) end
    )
    local advice = (("set Ice.modules.git_review.settings.hosts[\"" .. host) .. "\"] to one of ") .. table.concat(
        tables.sortedKeys(FORMS),
        ", "
    )
    local file, line, range, source = unpack(
        FORMS[kind or ""] or error("the kind of this host is unknown; " .. advice, 0),
        1,
        4
    )
    if source == nil then
        source = ""
    end
    local rendered = __TS__ArrayIncludes(
        RENDERED,
        string.lower(texts.capture(target.path, "%.(%w+)$") or "")
    )
    local form = ((file .. (rendered and source or "")) .. line) .. (target.last > target.first and range or "")
    local values = __TS__ObjectAssign(
        {},
        target,
        {
            path = escaped(target.path),
            after = target.last + 1
        }
    )
    local page = kind == "azure" and (string.gsub(path, "^v3/(.*)/", "%1/_git/")) or path
    return ((origin .. "/") .. page) .. (string.gsub(
        form,
        "{(%a+)}",
        function(name) return tostring(values[name]) end
    ))
end
return ____exports
