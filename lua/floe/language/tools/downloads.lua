-- Generated from src/language/tools/downloads.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____process = require("floe.base.process")
local withoutRepository = ____process.withoutRepository
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____git = require("floe.install.git")
local gitEnvironment = ____git.gitEnvironment
local ____retry = require("floe.install.retry")
local CURL_LIMITS = ____retry.CURL_LIMITS
local ____gate = require("floe.trust.gate")
local neutralFolder = ____gate.neutralFolder
local ____failures = require("floe.language.tools.failures")
local gist = ____failures.gist
--- Each with the command line and folder, in which a package's name is.
local failures = {}
--- Returns a function that gives the first reason since now, of a program whose place has this text.
function ____exports.listenForReasons()
    local start = #failures
    return function(text)
        local ____opt_0 = __TS__ArrayFind(
            __TS__ArraySlice(failures, start),
            function(____, ____bindingPattern0)
                local place
                place = ____bindingPattern0.place
                return __TS__StringIncludes(place, text)
            end
        )
        return ____opt_0 and ____opt_0.words
    end
end
--- wget would try twenty times.
local LIMITS = {curl = CURL_LIMITS, wget = {"--tries=1"}}
--- mason also passes on the whole environment, which inside git would aim its installers' git at the user's repository.
function ____exports.superviseProcesses()
    patch(
        "mason: spawn",
        "mason-core.process",
        "spawn",
        function(start) return function(command, options, done)
            local function pairsOf(values)
                return __TS__ArrayMap(
                    entries(values),
                    function(____, ____bindingPattern0)
                        local value
                        local name
                        name = ____bindingPattern0[1]
                        value = ____bindingPattern0[2]
                        return (name .. "=") .. value
                    end
                )
            end
            local program = capture(
                vim.fs.basename(command),
                "^[^.]*"
            ) or command
            local forGit = program == "git" and pairsOf(__TS__ObjectAssign(
                {},
                gitEnvironment(),
                {GIT_TERMINAL_PROMPT = "0"}
            )) or ({})
            local ____array_2 = __TS__SparseArrayNew(unpack(withoutRepository(options.env or pairsOf(vim.uv.os_environ()))))
            __TS__SparseArrayPush(
                ____array_2,
                unpack(forGit)
            )
            local env = {__TS__SparseArraySpread(____array_2)}
            local ____array_3 = __TS__SparseArrayNew(unpack(LIMITS[program] or ({})))
            __TS__SparseArrayPush(
                ____array_3,
                unpack(options.args or ({}))
            )
            local args = {__TS__SparseArraySpread(____array_3)}
            local said = ""
            local sink = {
                stdout = function(self, chunk)
                    options.stdio_sink:stdout(chunk)
                end,
                stderr = function(self, chunk)
                    said = string.sub(said .. chunk, -4000)
                    options.stdio_sink:stderr(chunk)
                end
            }
            local cwd = options.cwd or neutralFolder()
            return start(
                command,
                __TS__ObjectAssign({}, options, {cwd = cwd, env = env, args = args, stdio_sink = sink}),
                function(ok, ...)
                    local url = __TS__ArrayFind(
                        args,
                        function(____, each) return matches(each, "^https?://") end
                    )
                    local words = gist(said) .. (url == nil and "" or (" (" .. url) .. ")")
                    if not ok and said ~= "" then
                        failures[#failures + 1] = {
                            place = (tostring(options.cwd) .. " ") .. table.concat(args, " "),
                            words = words
                        }
                    end
                    done(ok, ...)
                end
            )
        end end
    )
end
return ____exports
