-- Generated from modules/langs/cpp/programs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local jobs = ____api.jobs
local limits = ____api.limits
local paths = ____api.paths
local texts = ____api.texts
--- CMake writes these down. Other builds' programs are looked for, and known only by their names.
function ____exports.programsOf(____bindingPattern0)
    local folder
    local project
    local system
    system = ____bindingPattern0.system
    project = ____bindingPattern0.project
    folder = ____bindingPattern0.folder
    local replies = folder .. "/.cmake/api/v1/reply"
    local targets = __TS__ArrayFilter(
        files.list(replies),
        function(____, name) return vim.startswith(name, "target-") end
    )
    if system == "cmake" and #targets > 0 then
        return __TS__ArrayFlatMap(
            targets,
            function(____, name)
                local ____temp_0 = (files.readJson((replies .. "/") .. name, limits.stored))
                if ____temp_0 == nil then
                    ____temp_0 = {}
                end
                local ____type = ____temp_0.type
                local artifacts = ____temp_0.artifacts
                if artifacts == nil then
                    artifacts = {}
                end
                local sources = ____temp_0.sources
                if sources == nil then
                    sources = {}
                end
                local ____files_normal_3 = files.normal
                local ____opt_1 = artifacts[1]
                local path = ____files_normal_3(____opt_1 and ____opt_1.path or "", folder)
                if ____type ~= "EXECUTABLE" or not files.exists(path) then
                    return {}
                end
                return {{
                    path = path,
                    sources = __TS__ArrayMap(
                        sources,
                        function(____, each) return files.normal(each.path, project) end
                    )
                }}
            end
        )
    end
    local function isProgram(path)
        return not texts.matches((string.gsub(
            vim.fs.basename(path),
            "%.exe$",
            ""
        )), "%.") and vim.fn.executable(path) == 1 and not vim.startswith((files.read(path, limits.project.bytes)) or "", "#!")
    end
    return __TS__ArrayFlatMap(
        files.walk(folder, 2),
        function(____, path) return isProgram(path) and ({{path = path, sources = {}}}) or ({}) end
    )
end
____exports.stemOf = function(file) return texts.capture(
    vim.fs.basename(file),
    "^[^.]+"
) or "" end
--- Those that have the file as a source, or else its name.
function ____exports.programsWith(all, file)
    local real = files.realPath(file)
    local sure = __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local sources
            sources = ____bindingPattern0.sources
            return __TS__ArraySome(
                sources,
                function(____, each) return files.realPath(each) == real end
            )
        end
    )
    return #sure > 0 and sure or __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return ____exports.stemOf(path) == ____exports.stemOf(file)
        end
    )
end
--- It may ask, and wait. With no program it returns why, which is empty if the user has cancelled.
function ____exports.chooseProgram(build, file)
    local all = ____exports.programsOf(build)
    local own = ____exports.programsWith(all, file)
    local offered = #own > 0 and own or all
    if #offered <= 1 then
        return offered[1] or "the build has made no program in " .. paths.short(build.folder)
    end
    local how = {
        prompt = "Program",
        format_item = function(____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return vim.fs.relpath(build.folder, path) or path
        end
    }
    return jobs.wait(function(done) return vim.ui.select(
        offered,
        how,
        function(each) return done(each) end
    ) end) or ""
end
return ____exports
