declare namespace vim {
  function in_fast_event(): boolean;
}

declare namespace vim.filetype {
  type Detector = string | ((this: void, path: string) => string | undefined);

  function add(rules: { pattern?: Record<string, Detector> }): void;
}

declare namespace vim.fs {
  function root(source: number | string, markers: string | (string | string[])[]): string | undefined;
}

declare namespace vim.lsp {
  interface Client {
    config: Config;
    is_stopped(this: Client): boolean;
    notify(this: Client, method: string, parameters: unknown): void;
    request(this: Client, method: string, parameters: object, done: Answer, buffer?: number): void;
  }

  function is_enabled(name: string): boolean;

  type Answer = (this: void, failure: unknown, result: unknown) => void;
}

declare namespace vim.treesitter.highlighter {
  const active: Record<number, { tree: { lang(this: unknown): string } } | undefined>;
}
