-- Generated from modules/features/agent/project.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local projectRoot = ____api.projectRoot
--- The top of the repository, so that a monorepo has one agent. In an agent's own window, it is that agent's.
function ____exports.currentProject()
    local known = vim.b.floe_agent
    local file = vim.bo.buftype == "" and vim.api.nvim_buf_get_name(0) or ""
    local place = file == "" and vim.fn.getcwd() .. "/file" or file
    return known or vim.fs.root(place, ".git") or projectRoot(place) or vim.fn.getcwd()
end
return ____exports
