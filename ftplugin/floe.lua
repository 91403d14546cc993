-- Floe's own panels: reports and pickers.
vim.bo.swapfile = false
vim.cmd([[syntax match Title /\%1l^[A-Z][A-Z ]\+$/]])
