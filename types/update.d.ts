declare namespace vim.uv {
  function fs_link(from: string, to: string): Result<boolean>;
  function uptime(): number;
}
