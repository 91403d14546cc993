-- Generated from modules/langs/nix.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Nix",
    filetypes = {"nix"},
    parsers = {"nix"},
    lsp = {["nil"] = {
        peers = "nixd rnix",
        server = "nil_ls",
        cmd = {"nil"},
        roots = {"flake.nix"},
        formatter = "nixfmt",
        runs = {"flake.lock"},
        evidence = "flake_lock.rs, nixos_options.rs: it puts the lock's hashes into a Nix expression, and evaluates the " .. "input named nixpkgs with --impure."
    }},
    linters = {"statix"},
    tools = {nixfmt = {reads = {}, evidence = "main/Main.hs: it has no config, and starts git only as a merge tool."}, statix = {asked_by = {"statix.toml"}, reads = {"statix.toml"}, evidence = "bin/src/config.rs: the file chooses lints, and it starts no program."}}
})
return ____exports
