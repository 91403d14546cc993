declare namespace vim.secure {
  function trust(options: { action: "allow"; path: string }): LuaMultiReturn<[ok: boolean, message: string]>;
}

declare namespace vim.uv {
  function guess_handle(file: number): string;
}
