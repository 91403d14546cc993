export function hasParser(language: string): boolean {
  return vim.api.nvim_get_runtime_file(`parser/${language}.*`, false).length > 0;
}

/** Why a parser that is there cannot be used, if it cannot. */
export function fault(language: string): string | undefined {
  const [ok, message] = pcall(() => {
    const [added, cause] = vim.treesitter.language.add(language);
    if (!added) error(cause ?? "it did not load", 0);
    for (const query of ["highlights", "injections"]) vim.treesitter.query.get(language, query);
  });
  return ok ? undefined : message;
}
