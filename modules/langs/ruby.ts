import { defineLanguage } from "../../src/api";

const CONFIGS = [".rubocop*.yml", ".config/.rubocop.yml", ".config/rubocop/config.yml"];

/** Cops, their departments, and the options of AllCops that load nothing. */
const COPS = `*/* Bundler Gemspec Layout Lint Metrics Migration Naming Security Style inherit_mode AllCops.inherit_mode
  AllCops.Include AllCops.Exclude AllCops.RubyInterpreters AllCops.DefaultFormatter AllCops.Display* AllCops.StyleGuide*
  AllCops.Documentation* AllCops.ExtraDetails AllCops.*ByDefault AllCops.NewCops AllCops.UseCache AllCops.MaxFilesInCache
  AllCops.Target*Version AllCops.ParserEngine AllCops.SuggestExtensions AllCops.ActiveSupportExtensionsEnabled`;

/** With --server, it expands a config as a template and takes its cache folder, also when told to use the default one. */
const isReadAnyway = (text: string): boolean => text.includes("<%") || text.includes("CacheRootDirectory");

/** Further arguments, and the plugins that Bundler loads to read a lock file. */
const BESIDES = [
  { file: ".rubocop", waits: true },
  { file: ".bundle/plugin", waits: true },
];

export default defineLanguage({
  description: "Ruby",
  filetypes: ["ruby", "eruby"],
  parsers: ["ruby", "embedded_template"],
  lsp: {
    "ruby-lsp": {
      peers: "solargraph",
      server: "ruby_lsp",
      cmd: ["ruby-lsp"],
      roots: ["Gemfile"],
      runs: [
        "Gemfile",
        "gems.rb",
        ".bundle",
        ".ruby-lsp",
        ".index.yml",
        "**/ruby_lsp",
        "**/node_modules",
        "**/.rubocop*",
        ".standard.yml",
      ],
      evidence:
        "setup_bundler.rb and addon.rb: it runs Bundler and RuboCop, and loads add-ons from any folder, node_modules too.",
    },
  },
  formatters: { ruby: ["rubocop"] },
  linters: { ruby: ["rubocop"] },
  tools: {
    standardrb: {
      asked_by: [".standard.yml", { file: "Gemfile", has: "gem%s+[\"']standard" }],
      replaces: "rubocop",
      runs: [
        { file: ".standard*.yml", harmless: "fix parallel ruby_version ignore default_ignores format=progress" },
        ...BESIDES,
      ],
      evidence:
        "loads_yaml_config.rb: `plugins` and `extend_config` load Ruby. merges_settings.rb takes RuboCop's arguments.",
    },
    rubocop: {
      asked_by: [".rubocop.yml"],
      runs: () => [
        ...CONFIGS.map((file) => ({ file, harmless: COPS })),
        ...CONFIGS.map((file) => ({ file, has: isReadAnyway, waits: true })),
        ...BESIDES,
      ],
      safe: ["--force-default-config"],
      evidence:
        "config_loader.rb and server/cache.rb: a config is a template, and can require Ruby or inherit from one that does.",
    },
    // For those who add these.
    solargraph: {
      runs: ["Gemfile", "gems.rb", ".bundle", "**/*.gemspec", ".solargraph.yml", ".rubocop*"],
      evidence: "workspace.rb and require_paths.rb: it requires its config's plugins, and evaluates gemspecs.",
    },
  },
  tasks: { run: ["ruby"] },
});
