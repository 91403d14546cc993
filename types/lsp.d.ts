declare namespace vim.lsp {
  type Starter = (this: void, dispatchers: object, config: Config) => object;
  type RootFinder = (this: void, buffer: number, found: (this: void, root?: string) => void) => void;
  type Handler = (
    this: void,
    failure: unknown,
    result: unknown,
    context: { method: string; client_id: number; request_id?: number; bufnr?: number; params: object },
  ) => void;

  type Answer = (this: void, failure: unknown, result: unknown) => void;

  interface Config {
    cmd?: string[] | Starter;
    name?: string;
    cmd_cwd?: string;
    cmd_env?: Record<string, string>;
    filetypes?: string[];
    root_markers?: (string | string[])[];
    root_dir?: string | RootFinder;
    settings?: object;
    init_options?: object;
    [field: string]: unknown;
  }

  interface Client {
    id: number;
    name: string;
    offset_encoding: string;
    attached_buffers: Record<number, unknown>;
    config: Config;
    root_dir?: string;
    initialized?: boolean;
    workspace_folders?: { uri: string }[];
    _is_stopping?: boolean;
    server_capabilities: object;
    settings: object;
    exec_cmd(this: Client, command: object): void;
    is_stopped(this: Client): boolean;
    notify(this: Client, method: string, parameters: unknown): void;
    request(this: Client, method: string, parameters: object, done: Answer, buffer?: number): void;
    stop(this: Client, force?: boolean | number): void;
    supports_method(this: Client, method: string, buffer?: number): boolean;
    request_sync(
      this: Client,
      method: string,
      parameters: object,
      timeout: number,
      buffer: number,
    ): { result?: unknown; err?: unknown } | undefined;
  }

  const config: Record<string, Config | undefined>;
  const handlers: Record<string, Handler | undefined>;
  interface StartOptions {
    bufnr?: number;
    attach?: boolean;
    reuse_client?(this: void, client: Client, config: Config): boolean;
    _root_markers?: (string | string[])[];
  }

  let start: (this: void, config: Config, options?: StartOptions) => number | undefined;
  function buf_attach_client(buffer: number, client: number): boolean;
  function enable(name: string | string[], enable?: boolean): void;
  const log: { warn(this: void, message: string): void; get_filename(this: void): string };
  namespace inline_completion {
    function enable(enable: boolean, filter?: object): void;
    function get(): boolean;
    function select(options: { count: number }): void;
  }
  function buf_is_attached(buffer: number, client: number): boolean;
  function buf_detach_client(buffer: number, client: number): void;
  function get_client_by_id(id: number): Client | undefined;
  function get_clients(filter?: { bufnr?: number; name?: string; method?: string; _uninitialized?: boolean }): Client[];
  function is_enabled(name: string): boolean;
  function get_configs(filter: { enabled?: boolean; filetype?: string }): Config[];

  interface ListOptions {
    on_list(this: void, list: { items: object[] }): void;
  }

  namespace buf {
    function code_action(options?: { filter(this: void, action: { disabled?: object }): boolean }): void;
    function definition(options?: ListOptions): void;
    function document_symbol(): void;
    function format(options: { bufnr: number; timeout_ms: number; range?: object }): void;
    function hover(): void;
    function implementation(options?: ListOptions): void;
    function references(context?: object, options?: ListOptions): void;
    function rename(): void;
    function type_definition(options?: ListOptions): void;
  }

  namespace codelens {
    function enable(enable: boolean, filter: { bufnr: number }): void;
    function is_enabled(filter: { bufnr: number }): boolean;
  }

  namespace completion {
    function enable(enable: boolean, client: number, buffer: number, options?: { autotrigger?: boolean }): void;
    function get(): void;
  }

  namespace inlay_hint {
    function enable(enable: boolean, filter?: { bufnr: number }): void;
    function is_enabled(filter?: { bufnr: number }): boolean;
  }

  namespace rpc {
    function start(command: string[], dispatchers: object, options?: object): object;
  }

  namespace util {
    function apply_workspace_edit(edit: object, encoding: string): void;
    function show_document(location: object, encoding: string): void;
    function locations_to_items(locations: object[], encoding: string): object[];
    function make_position_params(window: number, encoding: string): object;
  }
}
