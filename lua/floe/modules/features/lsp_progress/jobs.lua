-- Generated from modules/features/lsp_progress/jobs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local progress = ____api.progress
local texts = ____api.texts
--- Servers report far more often than is worth drawing.
local INTERVAL = 150
local jobs = {}
local ticking = false
local function tick()
    for id, job in pairs(jobs) do
        local text = vim.lsp.get_client_by_id(job.client) and job.text
        if text ~= job.shown then
            progress(id, text, job.percent)
        end
        job.shown = text
        if text == nil then
            jobs[id] = nil
        end
    end
    ticking = (next(jobs)) ~= nil
    if ticking then
        vim.defer_fn(tick, INTERVAL)
    end
end
--- A server may name each file that it reads, and a line that wraps covers twice as much.
local function shorten(message)
    local room = math.floor(vim.o.columns / 3)
    return vim.fn.strchars(message) > room and vim.fn.strcharpart(message, 0, room - 1) .. "…" or message
end
function ____exports.note(data)
    local ____data_0 = data
    local client = ____data_0.client_id
    local params = ____data_0.params
    if type(params.value) ~= "table" or params.value.kind == nil then
        return
    end
    local ____params_value_1 = params.value
    local kind = ____params_value_1.kind
    local title = ____params_value_1.title
    if title == nil then
        title = ""
    end
    local message = ____params_value_1.message
    local percentage = ____params_value_1.percentage
    local ____opt_2 = vim.lsp.get_client_by_id(client)
    local parts = {
        tostring(____opt_2 and ____opt_2.name) .. ":",
        title
    }
    if type(message) == "string" then
        parts[#parts + 1] = shorten(message)
    end
    local ____jobs_4, ____temp_5 = jobs, (("lsp " .. tostring(client)) .. " ") .. tostring(params.token)
    if ____jobs_4[____temp_5] == nil then
        ____jobs_4[____temp_5] = {client = client}
    end
    local job = jobs[(("lsp " .. tostring(client)) .. " ") .. tostring(params.token)]
    job.percent = type(percentage) == "number" and math.floor(percentage) or nil
    if job.percent ~= nil then
        parts[#parts + 1] = tostring(job.percent) .. "%"
    end
    local said = __TS__ArrayFilter(
        parts,
        function(____, part) return part ~= "" end
    )
    local ____temp_7
    if kind == "end" then
        ____temp_7 = nil
    else
        ____temp_7 = texts.firstLine(table.concat(said, " "))
    end
    job.text = ____temp_7
    if not ticking then
        vim.defer_fn(tick, INTERVAL)
    end
    ticking = true
end
return ____exports
