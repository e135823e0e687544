-- Generated from build/compiler/runtime/lua/loader.ts by `npm run build`. Do not edit.
local ____exports = {}
local modules = {}
local function withoutNulls(value)
    if type(value) ~= "table" then
        local ____temp_0
        if value == vim.NIL then
            ____temp_0 = nil
        else
            ____temp_0 = value
        end
        return ____temp_0
    end
    local fields = value
    for key in pairs(fields) do
        if type(fields[key]) ~= "string" then
            fields[key] = withoutNulls(fields[key])
        end
    end
    return value
end
function ____exports.call(folder, entry, request)
    local load
    load = function(path)
        local ____modules_1, ____path_2 = modules, path
        if ____modules_1[____path_2] == nil then
            ____modules_1[____path_2] = assert(loadfile(((folder .. "/") .. path) .. ".lua"))(load)
        end
        return modules[path]
    end
    local path, initial, rest = string.match(entry, "^(.*)#(.)(.*)$")
    local file = string.gsub(path, "#", "/")
    return load(file)[string.char(string.byte(initial, 1) + 32) .. rest](withoutNulls(request))
end
return ____exports
