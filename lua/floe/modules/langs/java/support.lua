-- Generated from modules/langs/java/support.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local isOffline = ____api.isOffline
local paths = ____api.paths
local tables = ____api.tables
local tasks = ____api.tasks
local texts = ____api.texts
--- jdtls keeps a project's index there. Two projects must not share one, also if their folders have one name.
function ____exports.workspace(root)
    if root == nil then
        root = vim.fn.getcwd()
    end
    local name = (vim.fs.basename(root) .. "-") .. string.sub(
        vim.fn.sha256(root),
        1,
        12
    )
    local options = __TS__ArrayMap(
        vim.split(vim.env.JDTLS_JVM_ARGS or "", "%s+", {trimempty = true}),
        function(____, option) return "--jvm-arg=" .. option end
    )
    return {
        "-data",
        (paths.cache .. "/jdtls/") .. name,
        unpack(options)
    }
end
function ____exports.essentials()
    local offline = {import = {gradle = {offline = {enabled = true}}, maven = {offline = {enabled = true}}}}
    local java = __TS__ObjectAssign(
        {inlayHints = {parameterNames = {enabled = "all"}}},
        isOffline() and offline or ({})
    )
    local markers = {{"mvnw", "gradlew", "settings.gradle", "settings.gradle.kts"}, {"pom.xml", "build.gradle", "build.gradle.kts"}, ".git"}
    return {cmd = {"jdtls"}, root_markers = markers, settings = {java = java}}
end
--- The method below the nearest test annotation.
local function testAt(____bindingPattern0)
    local above
    above = ____bindingPattern0.above
    local method
    for ____, line in ipairs(above) do
        method = texts.capture(line, "void%s+([%w_]+)%s*%(") or method
        if texts.matches(line, "@%a*Test") then
            return method
        end
    end
    return nil
end
function ____exports.test(context, one)
    local ____context_0 = context
    local file = ____context_0.file
    local run = ____context_0.run
    local ____vim_fs_root_result_2 = vim.fs.root(file, {{"pom.xml", "build.gradle", "build.gradle.kts"}})
    local ____one_1
    if one then
        ____one_1 = testAt(context)
    else
        ____one_1 = nil
    end
    local root, method = ____vim_fs_root_result_2, ____one_1
    if root == nil then
        return "this file is in no Maven or Gradle project"
    end
    if one and method == nil then
        return "there is no test at the cursor"
    end
    local function named(joint)
        return table.concat(
            {
                string.sub(
                    vim.fs.basename(file),
                    1,
                    -6
                ),
                unpack(tables.toList(method))
            },
            joint
        )
    end
    local function tool(wrapper, program)
        local folder = vim.fs.root(file, wrapper)
        return folder == nil and program or (folder .. "/") .. wrapper
    end
    if files.exists(root .. "/pom.xml") then
        run(
            root,
            {
                tool("mvnw", "mvn"),
                "test",
                "-Dtest=" .. named("#")
            }
        )
    else
        run(
            root,
            {
                tool("gradlew", "gradle"),
                "test",
                "--tests",
                named(".")
            }
        )
    end
end
function ____exports.switchFile(____bindingPattern0)
    local file
    file = ____bindingPattern0.file
    local top, rest = string.match(file, "^(.*/src)/test/(.-)Tests?%.java$")
    if top ~= nil then
        return tasks.switchTo(
            {((top .. "/main/") .. tostring(rest)) .. ".java"},
            "source"
        )
    end
    local stem = (string.gsub(
        string.sub(file, 1, -6),
        "/src/main/",
        "/src/test/"
    ))
    return tasks.switchTo({stem .. "Test.java", stem .. "Tests.java"}, "test")
end
return ____exports
