-- Generated from ts-src/neovim/bridge.ts by `npm run build`. Do not edit.

local ____modules = {}
local ____moduleCache = {}
local ____originalRequire = require
local function require(file, ...)
    if ____moduleCache[file] then
        return ____moduleCache[file].value
    end
    if ____modules[file] then
        local module = ____modules[file]
        local value = nil
        if (select("#", ...) > 0) then value = module(...) else value = module(file) end
        ____moduleCache[file] = { value = value }
        return value
    else
        if ____originalRequire then
            return ____originalRequire(file)
        else
            error("module '" .. file .. "' not found")
        end
    end
end
____modules = {
["lualib_bundle"] = function(...) 
local function __TS__CountVarargs(...)
    return select("#", ...)
end

local function __TS__SparseArrayNew(...)
    local sparseArray = {...}
    sparseArray.sparseLength = __TS__CountVarargs(...)
    return sparseArray
end

local function __TS__SparseArrayPush(sparseArray, ...)
    local args = {...}
    local argsLen = __TS__CountVarargs(...)
    local listLen = sparseArray.sparseLength
    for i = 1, argsLen do
        sparseArray[listLen + i] = args[i]
    end
    sparseArray.sparseLength = listLen + argsLen
end

local function __TS__SparseArraySpread(sparseArray)
    local _unpack = unpack or table.unpack
    return _unpack(sparseArray, 1, sparseArray.sparseLength)
end

local function __TS__ArrayFind(self, predicate, thisArg)
    for i = 1, #self do
        local elem = self[i]
        if predicate(thisArg, elem, i - 1, self) then
            return elem
        end
    end
    return nil
end

local function __TS__StringStartsWith(self, searchString, position)
    if position == nil or position < 0 then
        position = 0
    end
    return string.sub(self, position + 1, #searchString + position) == searchString
end

local function __TS__StringSlice(self, start, ____end)
    if start == nil or start ~= start then
        start = 0
    end
    if ____end ~= ____end then
        ____end = 0
    end
    if start >= 0 then
        start = start + 1
    end
    if ____end ~= nil and ____end < 0 then
        ____end = ____end - 1
    end
    return string.sub(self, start, ____end)
end

return {
  __TS__SparseArrayNew = __TS__SparseArrayNew,
  __TS__SparseArrayPush = __TS__SparseArrayPush,
  __TS__SparseArraySpread = __TS__SparseArraySpread,
  __TS__ArrayFind = __TS__ArrayFind,
  __TS__StringStartsWith = __TS__StringStartsWith,
  __TS__StringSlice = __TS__StringSlice
}
 end,
["host.vim"] = function(...) 
local ____exports = {}
return ____exports
 end,
["neovim.bridge"] = function(...) 
local ____lualib = require("lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local queues
function ____exports.detach(buffer)
    queues[buffer] = nil
    return 0
end
queues = {}
local function repeats(change, last)
    return change.added == 0 and (last and last.added) == 0 and last.lnum == change.lnum and last["end"] == change["end"]
end
function ____exports.attach(____bindingPattern0)
    local collect
    local most
    local buffer
    buffer = ____bindingPattern0.buffer
    most = ____bindingPattern0.most
    collect = ____bindingPattern0.collect
    local queue = {changes = {}}
    queues[buffer] = queue
    vim.api.nvim_buf_attach(
        buffer,
        false,
        {
            on_lines = function(_event, _buffer, _tick, first, ____end, newEnd)
                if queues[buffer] ~= queue then
                    return true
                end
                if #queue.changes == 0 and vim.wo.diff then
                    vim.schedule(function() return vim.api.nvim_call_function(collect, {buffer}) end)
                end
                local changes = queue.changes
                local change = {lnum = first + 1, ["end"] = ____end + 1, added = newEnd - ____end}
                if #changes < most and not repeats(change, changes[#changes]) then
                    changes[#changes + 1] = change
                end
                return false
            end,
            on_reload = function() return false end,
            on_detach = function()
                if queues[buffer] == queue then
                    ____exports.detach(buffer)
                end
            end
        }
    )
    return 1
end
function ____exports.takeChanges(buffer)
    local queue = queues[buffer]
    if not queue then
        return {}
    end
    local changes = queue.changes
    queue.changes = {}
    return {changes}
end
local remembered = {}
local function keyCodes(keys)
    return vim.api.nvim_replace_termcodes(keys, true, true, true)
end
function ____exports.rememberKeymap(____bindingPattern0)
    local lhs
    local slot
    slot = ____bindingPattern0.slot
    lhs = ____bindingPattern0.lhs
    local ____array_2 = __TS__SparseArrayNew(unpack(vim.api.nvim_buf_get_keymap(0, "n")))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(vim.api.nvim_get_keymap("n"))
    )
    local keymaps = {__TS__SparseArraySpread(____array_2)}
    remembered[slot] = __TS__ArrayFind(
        keymaps,
        function(____, keymap) return keyCodes(keymap.lhs) == keyCodes(lhs) end
    )
    return 0
end
function ____exports.defineKeymap(____bindingPattern0)
    local native
    local lhs
    local slot
    slot = ____bindingPattern0.slot
    lhs = ____bindingPattern0.lhs
    native = ____bindingPattern0.native
    local keymap = remembered[slot]
    local original = keymap and keymap.callback
    if not keymap or not original then
        return 0
    end
    local encode = keymap.replace_keycodes == 1 and (function(keys) return keys end) or keyCodes
    local own = encode(keymap.lhs)
    local function unlooped()
        local keys = original()
        return type(keys) == "string" and __TS__StringStartsWith(keys, own) and encode(native) .. __TS__StringSlice(keys, #own) or keys
    end
    local ____vim_api_nvim_buf_set_keymap_12 = vim.api.nvim_buf_set_keymap
    local ____lhs_11 = lhs
    local ____temp_6 = native ~= "" and keymap.noremap == 0 and unlooped or original
    local ____keymap_desc_7 = keymap.desc
    local ____temp_8 = keymap.expr == 1
    local ____temp_9 = keymap.noremap == 1
    local ____temp_10 = keymap.nowait == 1
    local ____temp_5
    if keymap.replace_keycodes == 1 then
        ____temp_5 = true
    else
        ____temp_5 = nil
    end
    ____vim_api_nvim_buf_set_keymap_12(
        0,
        "n",
        ____lhs_11,
        "",
        {
            callback = ____temp_6,
            desc = ____keymap_desc_7,
            expr = ____temp_8,
            noremap = ____temp_9,
            nowait = ____temp_10,
            replace_keycodes = ____temp_5,
            silent = keymap.silent == 1
        }
    )
    return 0
end
return ____exports
 end,
}
local ____entry = require("neovim.bridge", ...)
return ____entry
