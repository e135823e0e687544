-- Calls the named functions in plain Lua 5.1, and prints their outcomes as JSON.
local function encode(value)
  if value == vim.NIL then return 'null' end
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

local needs_neovim
vim = setmetatable({ NIL = {} }, { __index = function() needs_neovim = true end })
local loader = dofile('autoload/tagalong/lua/runtime/loader.lua')
local outcomes = {}
for index, entry in ipairs(arg) do
  needs_neovim = false
  local ran, result = pcall(loader.call, 'autoload/tagalong/lua', entry)
  outcomes[index] = needs_neovim and 'null' or encode({ [ran and 'value' or 'error'] = result })
end
print('[' .. table.concat(outcomes, ',') .. ']')
