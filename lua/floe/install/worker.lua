-- Generated from src/install/worker.ts. Do not edit.
local ____exports = {}
local job = vim.json.decode(_G.arg[1])
local ____vim_fn_0 = vim.fn
local environ = ____vim_fn_0.environ
vim.fn.environ = function()
    local variables = environ()
    for name, value in pairs(job.environment) do
        local ____name_2 = name
        local ____temp_1
        if value == false then
            ____temp_1 = nil
        else
            ____temp_1 = value
        end
        variables[____name_2] = ____temp_1
    end
    return variables
end
local ok, message = pcall(function()
    vim.pack.add(
        {{src = job.src, name = job.name, version = job.revision}},
        {
            confirm = false,
            load = function() return nil end
        }
    )
end)
if not ok then
    io.stdout:write(tostring(message))
end
os.exit(ok and 0 or 1)
return ____exports
