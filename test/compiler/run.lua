-- Calls the named functions of entry.lua in plain Lua 5.1, and prints their outcomes as JSON.
local function encode(value)
  if type(value) == 'number' then return string.format('%.17g', value) end
  if type(value) == 'string' then
    local function escape(char) return string.format('\\u%04x', char:byte()) end
    return '"' .. value:gsub('[%c"\\]', escape) .. '"'
  end
  if type(value) ~= 'table' then return tostring(value) end
  local parts = {}
  for index, item in ipairs(value) do parts[index] = encode(item) end
  if #parts > 0 then return '[' .. table.concat(parts, ',') .. ']' end
  for key, item in pairs(value) do parts[#parts + 1] = encode(tostring(key)) .. ':' .. encode(item) end
  return '{' .. table.concat(parts, ',') .. '}'
end

local loaded, bundle = pcall(dofile, 'entry.lua')
local outcomes = {}
for index, name in ipairs(arg) do
  local ran, result = loaded, bundle
  if loaded then ran, result = pcall(bundle[name]) end
  outcomes[index] = { [ran and 'value' or 'error'] = result }
end
print(encode(outcomes))
