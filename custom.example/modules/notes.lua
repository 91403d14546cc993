-- A complete module: a notes file for each project. docs/writing-a-module.md builds it step by step.
local module = {
  description = "A notes file for each project",
  settings = { file = "NOTES.md", heading = "# Notes" },
}

local function open()
  vim.cmd.edit({ module.settings.file, magic = { file = false } })
end

module.cmds = { { "Notes", open } }

module.autocmds = function()
  local function start()
    vim.api.nvim_buf_set_lines(0, 0, -1, false, { module.settings.heading })
  end
  return { { "BufNewFile", module.settings.file, start } }
end

module.plugins = {
  markdown_view = { "MeanderingProgrammer/render-markdown.nvim", cmd = "RenderMarkdown", opts = {} },
}

module.binds = {
  { "<leader>N", name = "+notes", {
    { "o", open, name = "Open the notes" },
    { "v", "<Cmd>RenderMarkdown toggle<CR>", name = "Toggle rendering", needs = "markdown_view" },
  } },
}

module.actions = {
  search = {
    plugins = { "telescope", "markdown_view" },
    binds = { { "<leader>Nf", "<Cmd>Telescope live_grep glob_pattern=*.md<CR>", name = "Search notes" } },
  },
}

return module
