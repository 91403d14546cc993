-- Advice in a health report is prose, and often longer than the window.
vim.cmd("setlocal wrap linebreak nonumber norelativenumber signcolumn=no")
