declare namespace vim.snippet {
  function active(filter?: { direction: number }): boolean;
  function jump(direction: number): void;
  function stop(): void;
  function expand(body: string): void;
}
