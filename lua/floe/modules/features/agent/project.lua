-- Generated from modules/features/agent/project.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local project = ____api.project
--- The top of the repository, so that a monorepo has one agent. In an agent's own window, it is that agent's.
function ____exports.currentProject()
    local known = vim.b.floe_agent
    local file = vim.bo.buftype == "" and vim.api.nvim_buf_get_name(0) or ""
    return known or project.root(file) or vim.fn.getcwd()
end
return ____exports
