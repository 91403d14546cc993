declare namespace vim.diagnostic {
  function config(options?: object): object;
  function count(buffer?: number): Record<number, number | undefined>;
  function open_float(): void;
  function setqflist(): void;
}
