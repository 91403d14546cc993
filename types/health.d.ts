declare namespace vim.health {
  function start(name: string): void;
  function ok(message: string): void;
  function info(message: string): void;
  function warn(message: string, advice?: string): void;
  function error(message: string, advice?: string): void;
}
