-- Generated from ts-src/lists/engine/attribute-value.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____attributes = require("elements/attributes")
local partsOf = ____attributes.partsOf
local ____element = require("elements/element")
local languageOf = ____element.languageOf
local ____layout = require("elements/layout")
local lineStart = ____layout.lineStart
local ____scanning = require("elements/scanning")
local scanAround = ____scanning.scanAround
local ____syntaxes = require("languages/syntaxes")
local JSX = ____syntaxes.JSX
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____characters = require("scanner/characters")
local cachedSet = ____characters.cachedSet
local ____javascript = require("scanner/javascript")
local skipTypeArguments = ____javascript.skipTypeArguments
local ____scan = require("scanner/scan")
local enterCode = ____scan.enterCode
local newScan = ____scan.newScan
local topFrame = ____scan.topFrame
local ____scanner = require("scanner/scanner")
local step = ____scanner.step
local ____deadline = require("text/deadline")
local deadlineIn = ____deadline.deadlineIn
local ____reader = require("text/reader")
local findAny = ____reader.findAny
local hasAt = ____reader.hasAt
local textBetween = ____reader.textBetween
local ____source = require("lists/source")
local BLOCK_COMMENT = ____source.BLOCK_COMMENT
local LINE_COMMENT = ____source.LINE_COMMENT
local STRING = ____source.STRING
local leadLength = ____source.leadLength
local BEFORE_CODE = "\\%#=1\\C\\v^%(\\a[0-:A-Z_a-z\\-]*\\=\\{|%([#:@]|v-)[^=]*\\=[\"'])"
local function maskOf(from, to)
    local scan = newScan({}, deadlineIn(0))
    local code = enterCode(scan, languageFor({"jsx"}), JSX, from)
    code.limit = to
    local signs = cachedSet(JSX.quotes .. "/<")
    local mask = ""
    do
        local hit = findAny(signs, from, to)
        while hit < to do
            do
                step(scan, code)
                while #scan.frames > 1 do
                    step(scan, topFrame(scan))
                end
                local ____value_0 = textBetween(hit - 1, hit + 1)
                local isTyped = (____native.matchEnd(____value_0, "\\%#=1\\C\\v^\\w\\<") >= 0)
                local ____end = math.min(to, math.max(code.position, isTyped and skipTypeArguments(hit) or 0))
                if ____end <= math.max(hit + 1, from + #mask) then
                else
                    local sign = hasAt(hit, "//") and LINE_COMMENT or (hasAt(hit, "/*") and BLOCK_COMMENT or STRING)
                    mask = mask .. textBetween(from + #mask, hit)
                    mask = mask .. string.rep(sign, ____end - from - #mask)
                end
            end
            hit = findAny(signs, code.position, to)
        end
    end
    return mask .. textBetween(from + #mask, to)
end
function ____exports.valueAt(language, cursor)
    for ____, tag in ipairs(scanAround(language, {from = cursor, to = cursor}, "parent").sought) do
        for ____, ____item_1 in ipairs(partsOf(tag, languageOf(tag, language)).attributes) do
            local start = ____item_1.start
            local ____end = ____item_1["end"]
            local text = ____item_1.text
            local code = start + leadLength(text, BEFORE_CODE)
            if code == start or cursor < code - 1 or cursor >= ____end then
            else
                local from = lineStart(code)
                local mask = string.rep(STRING, code - 1 - from) .. "=" .. maskOf(code, ____end - 1)
                return {from = from, mask = mask, cursor = math.min(math.max(cursor, code), ____end - 2) - from}
            end
        end
    end
    return nil
end
return ____exports
