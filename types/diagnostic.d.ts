declare namespace vim.diagnostic {
  function config(options?: object): object;
  function count(buffer?: number): Record<number, number | undefined>;
  function enable(enable: boolean): void;
  function is_enabled(): boolean;
  function open_float(): void;
  function setqflist(): void;
}
