-- Generated from ts-src/lists/engine/script-mask.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____source = require("lists/source")
local BLOCK_COMMENT = ____source.BLOCK_COMMENT
local LINE_COMMENT = ____source.LINE_COMMENT
local STRING = ____source.STRING
local leadLength = ____source.leadLength
local QUOTED = "\\%#=1\\C\\v^%(\"%(\\\\.|[^\n\"\\\\])*\"|'%(\\\\.|[^\n'\\\\])*')"
local PATTERN = "\\%#=1\\C\\v^/%(\\\\.|\\[[^\n\\]]*\\]|[^\n/[\\\\])+/"
local TYPE_ARGUMENTS = "\\%#=1\\C\\v^\\<%([ ,.0-9A-[_a-z|\\]]|\\<[ ,.0-9A-[_a-z|\\]]*\\>)+\\>"
local OPENER = "\\%#=1\\c\\v^\\<[>A-Za-z]"
local PLAIN = "\\%#=1\\C\\v^.[^\"'/<`{}]*"
function ____exports.expectsValue(mask)
    return (____native.matchEnd(string.sub(mask, -200), "\\%#=1\\C\\v%(^|[!&(*+,:;=?[{|\\-]|\\=\\>|\\.\\.\\.|return)[\t\n\f\r ]*$") >= 0)
end
local function templateLength(text)
    local closers = {"`"}
    local index = 1
    while index < #text and #closers > 0 do
        local piece = string.sub(text, index + 1, index + 2)
        local inCode = (____native.at(closers, -1) == "}")
        if (string.sub(piece, 1, #(inCode and "}" or "`")) == (inCode and "}" or "`")) then
            ____native.remove(closers, #closers)
        else
            local ____chosen_0
            if inCode then
                ____chosen_0 = (string.sub(piece, 1, #"{") == "{")
            else
                ____chosen_0 = piece == "${"
            end
            if ____chosen_0 then
                closers[#closers + 1] = "}"
            elseif (string.sub(piece, 1, #"`") == "`") then
                closers[#closers + 1] = "`"
            end
        end
        index = index + (((string.sub(piece, 1, #"\\") == "\\") or not inCode and piece == "${") and 2 or 1)
    end
    return math.min(index, #text)
end
local function elementLength(text)
    local depth = 0
    local index = 0
    while index < #text do
        local rest = string.sub(text, index + 1)
        local closer = leadLength(rest, "\\%#=1\\C\\v^%(\\</[^>]*\\>|/\\>)")
        if closer > 0 then
            depth = depth - 1
        elseif (____native.matchEnd(rest, OPENER) >= 0) then
            depth = depth + 1
        end
        index = index + (closer ~= 0 and closer or leadLength(rest, "\\%#=1\\C\\v^.[^/<]*"))
        if depth == 0 then
            return index
        end
    end
    return 0
end
local function literalLength(rest, mask)
    if (string.sub(rest, 1, #"`") == "`") then
        return templateLength(rest)
    end
    if (string.sub(rest, 1, #"/") == "/") then
        return ____exports.expectsValue(mask) and leadLength(rest, PATTERN) or 0
    end
    if (string.sub(rest, 1, #"<") ~= "<") then
        return leadLength(rest, QUOTED)
    end
    if ____exports.expectsValue(mask) then
        return (____native.matchEnd(rest, OPENER) >= 0) and elementLength(rest) or 0
    end
    return (____native.matchEnd(string.sub(mask, -1), "\\%#=1\\C\\v\\w") >= 0) and leadLength(rest, TYPE_ARGUMENTS) or 0
end
function ____exports.maskScript(text)
    local mask = ""
    local depth = 0
    while #mask < #text do
        local rest = string.sub(text, #mask + 1)
        if (string.sub(rest, 1, #"//") == "//") then
            mask = mask .. string.rep(LINE_COMMENT, leadLength(rest, "\\%#=1\\C\\v^[^\n]*"))
        elseif (string.sub(rest, 1, #"/*") == "/*") then
            local ____end = ____native.indexOf(rest, "*/", 2)
            mask = mask .. string.rep(BLOCK_COMMENT, ____end < 0 and #rest or ____end + 2)
        else
            if (string.sub(rest, 1, #"{") == "{") then
                depth = depth + 1
            end
            if (string.sub(rest, 1, #"}") == "}") then
                depth = depth - 1
            end
            if depth < 0 then
                break
            end
            local literal = literalLength(rest, mask)
            mask = mask .. (literal > 0 and string.rep(STRING, literal) or string.sub(rest, 1, leadLength(rest, PLAIN)))
        end
    end
    return mask
end
return ____exports
