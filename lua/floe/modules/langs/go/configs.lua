-- Generated from modules/langs/go/configs.ts. Do not edit.
local ____exports = {}
local function below(____table, keys)
    return (string.gsub(keys, "%S+", ____table .. ".%0"))
end
--- gocritic's ruleguard is left out, as its rules are code.
local CHECKS = "captLocal commentedOutCode elseif hugeParam ifElseChain nestingReduce rangeExprCopy rangeValCopy\n  tooManyResultsChecker truncateCmp underef unnamedResult"
--- The linters whose settings are harmless. custom loads plugins, and goheader has not been shown to be.
local SETTINGS = "asasalint bidichk bodyclose copyloopvar cyclop decorder depguard dogsled dupl dupword\n  embeddedstructfieldcheck errcheck errchkjson errorlint exhaustive exhaustruct exhaustruct_v5 fatcontext forbidigo\n  funcorder funlen gci ginkgolinter gochecksumtype gocognit goconst gocyclo godoclint godot godox gofmt gofumpt goimports\n  golines gomoddirectives gomodguard gomodguard_v2 gosec gosimple gosmopolitan govet grouper iface importas inamedparam\n  ineffassign interfacebloat iotamixing ireturn lll loggercheck maintidx makezero misspell mnd modernize musttag nakedret\n  nestif nilnil nlreturn nolintlint nonamedreturns paralleltest perfsprint prealloc predeclared promlinter protogetter\n  reassign recvcheck revive rowserrcheck sloglint spancheck staticcheck stylecheck tagalign tagliatelle testifylint\n  testpackage thelper unconvert unparam unqueryvet unused usestdlibvars usetesting varnamelen whitespace wrapcheck wsl\n  wsl_v5 gocritic.*able-all gocritic.*abled-checks gocritic.*abled-tags " .. below("gocritic.settings", CHECKS)
local RUN = "allow-parallel-runners allow-serial-runners build-tags concurrency deadline go issues-exit-code\n  modules-download-mode=readonly|vendor relative-path-mode skip-dirs skip-dirs-use-default skip-files tests timeout"
local OUTPUT = "path-mode path-prefix print-* show-stats sort-* uniq-by-line formats.format formats.path=stdout|stderr\n  formats.*.path=stdout|stderr formats.*.colors formats.*.print-*"
local harmless = (((((((((("$schema version formatters severity " .. below("run", RUN)) .. " ") .. below("output", OUTPUT)) .. "\n  ") .. below("issues", "exclude* include max-* uniq-by-line whole-files fix=false new=false")) .. "\n  ") .. below("linters", "default disable disable-all enable enable-all exclusions fast fast-only presets")) .. "\n  ") .. below("linters.settings", SETTINGS)) .. " ") .. below("linters-settings", SETTINGS)
____exports.GOLANGCI = {{file = ".golangci.*", harmless = harmless}}
return ____exports
