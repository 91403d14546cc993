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

const json = (value) => JSON.stringify(value);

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
    custom: `Ice.lsp["yaml-language-server"].setup = { settings = { yaml = { schemaStore = { enable = false }, kubernetesCRDStore = { enable = false } } } }`,
  },
];

/** The keys of Ice.lsp that the proof runs. */
export const proven = [...cases.map(({ key }) => key), "vtsls"].sort();
