-- Generated from modules/features/colour_previews.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local forShownFiles = ____api.forShownFiles
local load = ____api.load
local plugin = ____api.plugin
local use = ____api.use
local function attach(buffer)
    if not vim.o.termguicolors or not load("colorizer", "colour previews") then
        return false
    end
    use("colorizer").attach_to_buffer(buffer)
    return true
end
____exports.default = defineModule({
    description = "Paints #rrggbb, rgb() and hsl() in the colour that they name",
    optional = true,
    plugins = {colorizer = plugin("catgoose/nvim-colorizer.lua", {reads = {}, evidence = "parser/: Sass and CSS imports are read as text, if turned on. Tailwind's colours are a table or a server's.", cmd = "ColorizerToggle", opts = {filetypes = {}, options = {parsers = {css_fn = true, names = {enable = false}}}}})},
    binds = bind("<leader>uc", "<Cmd>ColorizerToggle<CR>", "Toggle colour previews", {needs = "colorizer"}),
    autocmds = function() return forShownFiles("colour_previews", attach) end
})
return ____exports
