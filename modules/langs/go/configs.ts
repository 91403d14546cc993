// What a project's golangci-lint config may say without trust, in the layouts of versions 1 and 2.
import type { CodeFile } from "../../../src/api";

const below = (table: string, keys: string): string => string.gsub(keys, "%S+", `${table}.%0`)[0];

/** gocritic's ruleguard is left out, as its rules are code. */
const CHECKS = `captLocal commentedOutCode elseif hugeParam ifElseChain nestingReduce rangeExprCopy rangeValCopy
  tooManyResultsChecker truncateCmp underef unnamedResult`;

/** The linters whose settings are harmless. custom loads plugins, and goheader has not been shown to be. */
const SETTINGS = `asasalint bidichk bodyclose copyloopvar cyclop decorder depguard dogsled dupl dupword
  embeddedstructfieldcheck errcheck errchkjson errorlint exhaustive exhaustruct exhaustruct_v5 fatcontext forbidigo
  funcorder funlen gci ginkgolinter gochecksumtype gocognit goconst gocyclo godoclint godot godox gofmt gofumpt goimports
  golines gomoddirectives gomodguard gomodguard_v2 gosec gosimple gosmopolitan govet grouper iface importas inamedparam
  ineffassign interfacebloat iotamixing ireturn lll loggercheck maintidx makezero misspell mnd modernize musttag nakedret
  nestif nilnil nlreturn nolintlint nonamedreturns paralleltest perfsprint prealloc predeclared promlinter protogetter
  reassign recvcheck revive rowserrcheck sloglint spancheck staticcheck stylecheck tagalign tagliatelle testifylint
  testpackage thelper unconvert unparam unqueryvet unused usestdlibvars usetesting varnamelen whitespace wrapcheck wsl
  wsl_v5 gocritic.*able-all gocritic.*abled-checks gocritic.*abled-tags ${below("gocritic.settings", CHECKS)}`;

const RUN = `allow-parallel-runners allow-serial-runners build-tags concurrency deadline go issues-exit-code
  modules-download-mode=readonly|vendor relative-path-mode skip-dirs skip-dirs-use-default skip-files tests timeout`;

const OUTPUT = `path-mode path-prefix print-* show-stats sort-* uniq-by-line formats.format formats.path=stdout|stderr
  formats.*.path=stdout|stderr formats.*.colors formats.*.print-*`;

const harmless = `$schema version formatters severity ${below("run", RUN)} ${below("output", OUTPUT)}
  ${below("issues", "exclude* include max-* uniq-by-line whole-files fix=false new=false")}
  ${below("linters", "default disable disable-all enable enable-all exclusions fast fast-only presets")}
  ${below("linters.settings", SETTINGS)} ${below("linters-settings", SETTINGS)}`;

export const GOLANGCI: CodeFile[] = [{ file: ".golangci.*", harmless }];
