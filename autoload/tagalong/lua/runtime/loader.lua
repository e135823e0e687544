-- Generated from build/compiler/runtime/lua/loader.ts by `npm run build`. Do not edit.
local ____exports = {}
local modules = {}
local function dropNulls(value)
    if type(value) ~= "table" or value == vim.NIL then
        return
    end
    local fields = value
    for key in pairs(fields) do
        if fields[key] == vim.NIL and type(key) == "string" then
            fields[key] = nil
        else
            dropNulls(fields[key])
        end
    end
end
function ____exports.call(folder, entry, request)
    local load
    load = function(path)
        local ____modules_0, ____path_1 = modules, path
        if ____modules_0[____path_1] == nil then
            ____modules_0[____path_1] = assert(loadfile(((folder .. "/") .. path) .. ".lua"))(load)
        end
        return modules[path]
    end
    local path, initial, rest = string.match(entry, "^(.*)#(.)(.*)$")
    local file = string.gsub(path, "#", "/")
    dropNulls(request)
    local ____load_result_index_4 = load(file)[string.char(string.byte(initial, 1) + 32) .. rest]
    local ____temp_3
    if request == vim.NIL then
        ____temp_3 = nil
    else
        ____temp_3 = request
    end
    return ____load_result_index_4(____temp_3)
end
return ____exports
