declare namespace vim.diagnostic {
  const handlers: { underline: { show: (this: void, namespace: number, buffer: number, ...rest: unknown[]) => void } };
  function show(namespace: number | undefined, buffer: number): void;
  function config(options?: object, namespace?: number): object;
  function count(buffer?: number): Record<number, number | undefined>;
  function enable(enable: boolean): void;
  function get(
    buffer?: number,
    filter?: { namespace: number },
  ): { lnum: number; col: number; message: string; source?: string; namespace?: number }[];
  function get_namespaces(): Record<number, { name: string }>;
  function reset(namespace: number, buffer?: number): void;
  function set(namespace: number, buffer: number, diagnostics: object[]): void;
  function is_enabled(): boolean;
  function open_float(): void;
  function setqflist(): void;
}
