// What each server must do. A case has:
//
//   key          its key in Ice.lsp
//   clients      the names of the clients that attach
//   fallbackClients   the same with no upstream plugin, if they differ
//   files        the project; the first file is opened
//   diagnostic   a pattern for one of its diagnostics
//   symbol       the name of one of its symbols
//   completion   [line, column, label], counted from 0
//   formatted    a pattern for the text after <leader>lf
//   trusted      the server waits for trust in this project
//   custom       Lua for the custom file, to keep the server off the network
//   prepare      a function of the home
import { symlinkSync } from "node:fs";
import { join } from "node:path";

const json = (value) => JSON.stringify(value);
const withPackages = (home) =>
  symlinkSync(join(import.meta.dirname, "node_modules"), join(home.project, "node_modules"));

/** Debian's helper for macros does not run from the prefix. */
export const NO_MACROS = `Ice.lsp.rust.setup = { settings = { ["rust-analyzer"] = { procMacro = { enable = false } } } }\n`;

export const cases = [
  {
    key: "astro-language-server",
    clients: ["astro"],
    files: { "page.astro": '---\nconst count: number = "one";\n---\n<p>{count}</p>\n', "package.json": "{}" },
    diagnostic: /not assignable to type 'number'/,
  },
  {
    key: "bash-language-server",
    clients: ["bashls"],
    files: { "run.sh": "#!/bin/sh\ngreet()   {\n        echo   hello\n}\n" },
    symbol: "greet",
    formatted: /^greet\(\) \{\n\s+echo hello$/m,
  },
  {
    key: "buf",
    clients: ["buf_ls"],
    files: {
      "shop.proto": 'syntax = "proto3";\npackage shop;\nmessage   Order{string id=1;}\n',
      "buf.yaml": "version: v2\n",
    },
    symbol: "shop.Order",
    formatted: /^ {2}string id = 1;$/m,
  },
  {
    key: "clangd",
    clients: ["clangd"],
    files: { "main.c": "int   main(void){return nowhere;}\n", "compile_flags.txt": "" },
    diagnostic: /undeclared identifier 'nowhere'/i,
    formatted: /^int main\(void\) \{ return nowhere; \}$/,
  },
  {
    key: "css-lsp",
    clients: ["cssls"],
    files: { "site.css": "a{colr:red}\n" },
    diagnostic: /Unknown property: 'colr'/,
    formatted: /^a \{\n {2}colr: red;\n\}$/,
  },
  {
    key: "dockerfile-language-server",
    clients: ["dockerls"],
    files: { Dockerfile: "   FROM scratch\nFETCH x\n" },
    diagnostic: /Unknown instruction: FETCH/,
    formatted: /^FROM scratch\n/,
  },
  {
    key: "emmet-ls",
    clients: ["emmet_ls"],
    files: { "page.html": "ul>li*2\n" },
    completion: [0, 7, "ul>li*2"],
  },
  {
    key: "gopls",
    clients: ["gopls"],
    files: {
      "main.go": "package main\n\nfunc   main( ) {\nprintln(nowhere)\n}\n",
      "go.mod": "module example\n\ngo 1.21\n",
    },
    diagnostic: /undefined: nowhere/,
    formatted: /^func main\(\) \{\n\tprintln/m,
  },
  {
    key: "graphql-language-service-cli",
    clients: ["graphql"],
    trusted: true,
    files: {
      "query.graphql": "query Shelf{books{title}}\n",
      "schema.graphqls": "type Book { title: String }\ntype Query { books: [Book] }\n",
      ".graphqlrc.json": json({ schema: "schema.graphqls", documents: "*.graphql" }),
    },
    symbol: "Shelf",
    formatted: /^query Shelf \{\n {2}books \{/,
  },
  {
    key: "html-lsp",
    clients: ["html"],
    files: { "page.html": '<div   id="top"><p>hello</p></div>\n' },
    symbol: "div#top",
    formatted: /^<div id="top">/,
  },
  {
    key: "intelephense",
    clients: ["intelephense"],
    files: { "index.php": "<?php\nfunction greet(){return nowhere();}\n", "composer.json": "{}" },
    diagnostic: /Undefined function 'nowhere'/,
    formatted: /^function greet\(\)\n\{/m,
    custom: "Ice.lsp.intelephense.setup = { settings = { intelephense = { telemetry = { enabled = false } } } }",
  },
  {
    key: "json-lsp",
    clients: ["jsonls"],
    files: { "data.json": '{"a":1,"a":2}\n' },
    diagnostic: /Duplicate object key/,
    formatted: /"a": 1,\s+"a": 2/,
  },
  {
    key: "prisma-language-server",
    clients: ["prismals"],
    files: { "schema.prisma": "model User {\nid Int @id\nfriend Nowhere\n}\n", "package.json": "{}" },
    diagnostic: /Type "Nowhere" is neither/,
    formatted: /^ +id {5}Int/m,
  },
  {
    key: "pyright",
    clients: ["pyright"],
    files: { "main.py": "print( nowhere )\n", "pyproject.toml": "" },
    diagnostic: /"nowhere" is not defined/,
    formatted: /^print\(nowhere\)$/,
  },
  {
    key: "rust",
    clients: ["rust-analyzer"],
    fallbackClients: ["rust_analyzer"],
    custom: NO_MACROS,
    files: {
      "src/main.rs": "fn   greet( ){}\nfn main(){greet();}\n",
      "Cargo.toml": '[package]\nname = "app"\nversion = "0.1.0"\nedition = "2021"\n',
    },
    symbol: "greet",
    formatted: /^fn greet\(\) \{\}\nfn main\(\) \{\n {4}greet/,
  },
  {
    key: "svelte-language-server",
    clients: ["svelte"],
    files: { "App.svelte": '<img   src="a.png">\n', "package.json": "{}" },
    diagnostic: /alt attribute/,
    formatted: /^<img src="a.png" \/>$/,
  },
  {
    key: "tailwindcss-language-server",
    clients: ["tailwindcss"],
    trusted: true,
    files: {
      "page.html": '<p class="flex block"></p>\n',
      "tailwind.config.js": 'module.exports = { content: ["*.html"] };\n',
    },
    diagnostic: /'flex' applies the same CSS properties as 'block'/,
  },
  {
    key: "texlab",
    clients: ["texlab"],
    files: {
      "paper.tex": "\\documentclass{article}\n\\begin{document}\n\\section{Method}\n\\ref{nowhere}\n\\end{document}\n",
    },
    diagnostic: /Undefined reference/,
    symbol: "Method",
  },
  {
    key: "typescript-language-server",
    clients: ["ts_ls"],
    files: { "main.ts": "const count:number='one'\n", "tsconfig.json": "{}" },
    diagnostic: /not assignable to type 'number'/,
    formatted: /^const count: number = "one";$/,
    custom: `Ice.lsp["typescript-language-server"].setup = { init_options = { disableAutomaticTypingAcquisition = true } }`,
  },
  {
    key: "vim-language-server",
    clients: ["vimls"],
    files: { "plugin.vim": "function! Greet() abort\nendfunction\n" },
    symbol: "Greet",
  },
  {
    key: "vue-language-server",
    clients: ["vtsls", "vue_ls"],
    files: {
      "App.vue":
        '<script setup lang="ts">\nconst count:number="one"\n</script>\n<template><p>{{ count }}</p></template>\n',
      "package.json": "{}",
      "tsconfig.json": json({ include: ["*.vue"] }),
    },
    // The first comes from vtsls with Vue's plugin, the second from Vue's own server.
    diagnostic: /not assignable to type 'number'/,
    symbol: "template",
    formatted: /^const count: number = "one";$/m,
    custom: `Ice.lsp.vtsls.setup = { settings = { typescript = { disableAutomaticTypeAcquisition = true } } }`,
  },
  {
    key: "yaml-language-server",
    clients: ["yamlls"],
    files: { "data.yaml": "a:    1\n" },
    symbol: "a",
    formatted: /^a: 1$/m,
  },
  {
    key: "angular-language-server",
    clients: ["angularls"],
    trusted: true,
    prepare: withPackages,
    files: {
      "app.ts": `import { Component } from "@angular/core";\n@Component({ selector: "app", template: "{{ nowhere }}" })\nexport class App {}\n`,
      "angular.json": "{}",
      "tsconfig.json": json({
        compilerOptions: { moduleResolution: "bundler", module: "es2022", experimentalDecorators: true },
        angularCompilerOptions: { strictTemplates: true },
      }),
    },
    diagnostic: /Property 'nowhere' does not exist/,
  },

  {
    key: "basedpyright",
    clients: ["basedpyright"],
    files: { "main.py": "print(nowhere)\n", "pyproject.toml": "[tool.basedpyright]\n" },
    diagnostic: /"nowhere" is not defined/,
  },
  {
    key: "biome",
    clients: ["biome", "ts_ls"],
    files: { "main.ts": "debugger\nexport const   a='b'\n", "biome.json": "{}", "package.json": "{}" },
    diagnostic: /unexpected use of the debugger/,
    formatted: /^export const a = "b";$/m,
  },
  {
    key: "cucumber-language-server",
    clients: ["cucumber_language_server"],
    files: { "shop.feature": "Feature: Shop\n  Scenario: Buy\n    Given a thing\n  nonsense\n" },
    diagnostic: /expected|Undefined step/,
  },
  {
    key: "debian-lsp",
    clients: ["debian-lsp"],
    files: { "debian/control": "Source: shop\nMainta\n" },
    completion: [1, 6, "Maintainer"],
  },
  {
    key: "deno",
    clients: ["denols"],
    files: { "main.ts": "const count:number=Deno.cwd()\n", "deno.json": "{}" },
    diagnostic: /not assignable to type 'number'/,
    formatted: /^const count: number = Deno.cwd\(\);$/,
  },
  {
    key: "docker-compose-language-service",
    clients: ["docker_compose_language_service"],
    files: { "compose.yaml": "services:\n  web:\n    image: a\n    image: b\n" },
    diagnostic: /unique/,
  },
  {
    key: "elm-language-server",
    clients: ["elmls"],
    files: {
      "src/Main.elm": "module Main exposing (greet)\n\n\ngreet =\n    1\n",
      "elm.json": json({
        type: "application",
        "source-directories": ["src"],
        "elm-version": "0.19.1",
        dependencies: { direct: {}, indirect: {} },
        "test-dependencies": { direct: {}, indirect: {} },
      }),
    },
    symbol: "greet",
  },
  {
    key: "ember-language-server",
    clients: ["ember"],
    trusted: true,
    files: {
      "app/templates/application.hbs": "<Sho />\n",
      "app/components/shop-list.hbs": "",
      "ember-cli-build.js": "",
      "package.json": json({ name: "app", devDependencies: { "ember-source": "5.0.0" } }),
    },
    completion: [0, 4, "ShopList"],
  },
  {
    key: "fish-lsp",
    clients: ["fish_lsp"],
    trusted: true,
    files: { "greet.fish": "function greet\necho   hello\nend\n" },
    symbol: "greet",
    formatted: /^ {4}echo hello$/m,
  },
  {
    key: "fortls",
    clients: ["fortls"],
    trusted: true,
    files: { "main.f90": "program greet\nend program greet\n", ".fortls": json({ disable_autoupdate: true }) },
    symbol: "greet",
  },
  {
    key: "gh-actions-language-server",
    clients: ["gh_actions_ls"],
    files: { ".github/workflows/ci.yml": "on: push\njobs:\n  a:\n    runs-on: x\n    stepps: []\n" },
    diagnostic: /Unexpected value 'stepps'/,
  },
  {
    key: "herb-language-server",
    clients: ["herb_ls"],
    files: { "page.html.erb": "<div><%= 1 %>\n" },
    diagnostic: /closing tag/,
  },
  {
    key: "marko-language-server",
    clients: ["marko-js"],
    trusted: true,
    files: { "page.marko": "<div>\n", "package.json": "{}" },
    diagnostic: /Missing ending "div" tag/,
  },
  {
    key: "mdx-analyzer",
    clients: ["mdx_analyzer"],
    files: { "page.mdx": "# Title\n\n<div\n", "package.json": "{}" },
    diagnostic: /Unexpected end of file/,
  },
  {
    key: "tombi",
    clients: ["tombi"],
    files: { "data.toml": "a = 1\na = 2\n", "tombi.toml": "" },
    diagnostic: /duplicate key/,
  },
  {
    key: "oxlint",
    clients: ["oxlint", "ts_ls"],
    files: { "main.ts": "debugger;\n", ".oxlintrc.json": "{}" },
    diagnostic: /`debugger` statement is not allowed/,
  },
  {
    key: "perlnavigator",
    clients: ["perlnavigator"],
    trusted: true,
    files: { "main.pl": "use strict;\nsub greet { return $nowhere; }\n" },
    diagnostic: /Global symbol "\$nowhere"/,
  },
  {
    key: "postgres-language-server",
    clients: ["postgres_lsp"],
    files: { "query.sql": "selec 1;\n", "postgres-language-server.jsonc": "{}" },
    diagnostic: /syntax error/,
  },
  {
    key: "rescript-language-server",
    clients: ["rescriptls"],
    files: { "src/Main.res": "let greet = () => 1\n", "rescript.json": json({ name: "app", sources: ["src"] }) },
    symbol: "greet",
  },
  {
    key: "ruby-lsp",
    clients: ["ruby_lsp"],
    trusted: true,
    files: { "shop.rb": "class Shop\nend\n", Gemfile: "" },
    symbol: "Shop",
  },

  {
    key: "tsp-server",
    clients: ["tsp_server"],
    trusted: true,
    files: { "main.tsp": "model Shop { owner: Nowhere }\n", "tspconfig.yaml": "" },
    diagnostic: /Unknown identifier Nowhere/,
  },
];

const DONE = { diagnostic: "diagnostic", symbol: "symbols", completion: "completion", formatted: "format" };
const doneIn = (proof) => Object.keys(DONE).flatMap((field) => (proof[field] ? [DONE[field]] : []));

/** What the proofs do with a server, by its key in Ice.lsp. */
export const proven = {
  ...Object.fromEntries(cases.map((proof) => [proof.key, doneIn(proof).join(", ")])),
  "eslint-lsp": "diagnostic, fix all",
  ruff: "diagnostic, fixes, imports",
  vtsls: "diagnostic",
};
