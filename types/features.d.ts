declare namespace vim.snippet {
  function expand(body: string): void;
}

declare namespace vim.treesitter.language {
  function inspect(language: string): { symbols: Record<string, boolean | undefined> };
}

declare namespace vim.treesitter.query {
  function set(language: string, name: string, text: string): void;
}
