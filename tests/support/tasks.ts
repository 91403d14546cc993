import { expect } from "vitest";

/** The file and the text of the cursor's line. */
export const PLACE = "vim.fn.expand('%:t') .. ': ' .. vim.trim(vim.fn.getline('.'))";

/** The quickfix list, as `file:line text`, with paths from the working directory. */
export const LISTED = `vim.tbl_map(function(each)
  return vim.fn.fnamemodify(vim.fn.bufname(each.bufnr), ":.") .. ":" .. each.lnum .. " " .. each.text
end, vim.fn.getqflist())`;

/** The marks of the current buffer's tests, in order. */
export const MARKS = `table.concat(vim.tbl_map(function(mark) return vim.trim(mark[4].sign_text) end,
  vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace("floe.tests"), 0, -1, { details = true })))`;

/** The width and height of each window that does not float. */
export const SIZES = `vim.iter(vim.api.nvim_tabpage_list_wins(0)):map(function(window)
  local config = vim.api.nvim_win_get_config(window)
  return config.relative == "" and config.width .. "x" .. config.height or nil
end):join(" ")`;

export const SMALL = { width: 80, height: 24 };

/** Presses keys, and waits for the notice that they lead to. */
export async function told(editor, keys, notice) {
  await editor.command("messages clear");
  await editor.keys(keys);
  const notices = async () => (await editor.notices()).join("\n");
  await expect.poll(notices).not.toBe("");
  expect(await notices(), editor.screen()).toMatch(notice);
}

export async function nextPlace(editor) {
  await editor.keys("]q");
  return editor.get(PLACE);
}
