-- Generated from ts-src/neovim/bridge.ts by `npm run build`. Do not edit.
-- Lua Library inline imports
local function __TS__ArrayFind(self, predicate, thisArg)
    for i = 1, #self do
        local elem = self[i]
        if predicate(thisArg, elem, i - 1, self) then
            return elem
        end
    end
    return nil
end

local function __TS__ObjectAssign(target, ...)
    local sources = {...}
    for i = 1, #sources do
        local source = sources[i]
        if type(source) == "table" then
            for key in pairs(source) do
                target[key] = source[key]
            end
        end
    end
    return target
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
-- End of Lua Library inline imports
local ____exports = {}
local queues
function ____exports.detach(buffer)
    queues[buffer] = nil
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
end
function ____exports.takeChanges(buffer)
    local queue = queues[buffer]
    if not queue then
        return nil
    end
    local changes = queue.changes
    queue.changes = {}
    return changes
end
local remembered = {}
local function keyCodes(keys)
    return vim.api.nvim_replace_termcodes(keys, true, true, true)
end
local function keymapOf(lhs, keymaps)
    local keys = keyCodes(lhs)
    return __TS__ArrayFind(keymaps, function(____, keymap) return keyCodes(keymap.lhs) == keys end)
end
function ____exports.rememberKeymap(____bindingPattern0)
    local lhs
    local mode
    local slot
    slot = ____bindingPattern0.slot
    mode = ____bindingPattern0.mode
    lhs = ____bindingPattern0.lhs
    remembered[slot] = keymapOf(lhs, vim.api.nvim_buf_get_keymap(0, mode)) or keymapOf(lhs, vim.api.nvim_get_keymap(mode))
end
function ____exports.rememberGlobalKeymap(____bindingPattern0)
    local lhs
    local mode
    local slot
    slot = ____bindingPattern0.slot
    mode = ____bindingPattern0.mode
    lhs = ____bindingPattern0.lhs
    local keymap = keymapOf(lhs, vim.api.nvim_get_keymap(mode))
    remembered[slot] = keymap
    return keymap and __TS__ObjectAssign({}, keymap, {callback = keymap.callback and 1})
end
function ____exports.defineKeymap(____bindingPattern0)
    local native
    local lhs
    local mode
    local slot
    slot = ____bindingPattern0.slot
    mode = ____bindingPattern0.mode
    lhs = ____bindingPattern0.lhs
    native = ____bindingPattern0.native
    local keymap = remembered[slot]
    local original = keymap and keymap.callback
    if not keymap or not original then
        return
    end
    local encode = keymap.replace_keycodes == 1 and (function(keys) return keys end) or keyCodes
    local own = encode(keymap.lhs)
    local function unlooped(plain)
        local keys = original()
        return type(keys) == "string" and __TS__StringStartsWith(keys, own) and encode(plain) .. __TS__StringSlice(keys, #own) or keys
    end
    local ____vim_api_nvim_buf_set_keymap_12 = vim.api.nvim_buf_set_keymap
    local ____mode_10 = mode
    local ____lhs_11 = lhs
    local ____temp_5 = native ~= nil and keymap.noremap == 0 and (function() return unlooped(native) end) or original
    local ____keymap_desc_6 = keymap.desc
    local ____temp_7 = keymap.expr == 1
    local ____temp_8 = keymap.noremap == 1
    local ____temp_9 = keymap.nowait == 1
    local ____temp_4
    if keymap.replace_keycodes == 1 then
        ____temp_4 = true
    else
        ____temp_4 = nil
    end
    ____vim_api_nvim_buf_set_keymap_12(
        0,
        ____mode_10,
        ____lhs_11,
        "",
        {
            callback = ____temp_5,
            desc = ____keymap_desc_6,
            expr = ____temp_7,
            noremap = ____temp_8,
            nowait = ____temp_9,
            replace_keycodes = ____temp_4,
            silent = keymap.silent == 1
        }
    )
end
return ____exports
