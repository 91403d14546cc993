/** Rows as lines, with each column as wide as its widest cell. */
export function columns(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, index) => (widths[index] = math.max(widths[index] ?? 0, vim.api.nvim_strwidth(cell))));
  const pad = (cell: string, index: number): string =>
    cell + string.rep(" ", (widths[index] ?? 0) - vim.api.nvim_strwidth(cell));
  return rows.map((row) => string.gsub(row.map((cell, index) => pad(cell, index)).join("  "), "%s+$", "")[0]);
}
