/** What people run: three languages with lint and debug, and three plugins of their own that load at start-up. */
export const PERSONAL = `
for _, name in ipairs({ "python", "typescript", "go", "lint", "debug" }) do
  Ice.modules[name].enabled = true
end
Ice.plugins.mini = { "nvim-mini/mini.nvim", main = "mini.ai", opts = {} }
Ice.plugins.persistence = { "folke/persistence.nvim", opts = {} }
Ice.plugins.visual_multi = { "mg979/vim-visual-multi" }
`;
