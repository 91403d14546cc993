-- Generated from modules/langs/astro/typescript.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local tools = ____api.tools
--- Astro's server does not start unless it is told where TypeScript is: in the project, or else beside the server.
function ____exports.giveTypeScript(config)
    local ____config_init_options_0 = config.init_options
    local typescript = ____config_init_options_0.typescript
    local ____tools_result_1 = tools()
    local findTool = ____tools_result_1.findTool
    local nodePackage = ____tools_result_1.nodePackage
    local root = config.root_dir
    local folder = nodePackage("typescript", root) or nodePackage(
        "typescript",
        findTool("astro-ls")
    )
    if folder ~= nil then
        if typescript.tsdk == nil then
            typescript.tsdk = folder .. "/lib"
        end
    end
end
return ____exports
