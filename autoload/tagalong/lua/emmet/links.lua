-- Generated from ts-src/emmet/engine/links.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____element = require("elements/element")
local nearestElements = ____element.nearestElements
local ____layout = require("elements/layout")
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____reader = require("text/reader")
local END = ____reader.END
local textBetween = ____reader.textBetween
local ____dialect = require("emmet/dialect")
local checkHasElements = ____dialect.checkHasElements
local ____document = require("emmet/document")
local isInString = ____document.isInString
local surroundingsOf = ____document.surroundingsOf
local ____escape = require("emmet/escape")
local escapeCode = ____escape.escapeCode
local escapeMarkup = ____escape.escapeMarkup
local ____expand = require("emmet/expand")
local printNodes = ____expand.printNodes
local ____fetched_2Dpage = require("emmet/fetched_page")
local pageDescription = ____fetched_2Dpage.pageDescription
local pageTitle = ____fetched_2Dpage.pageTitle
local ____tree = require("emmet/markup/tree")
local newNode = ____tree.newNode
local ADDRESS = "\\%#=1\\C\\v(https?://|ftp://|mailto:|www\\.)[^\t \"<>`{|}\\\\\\^]*"
local HOLDS_NO_TAGS = {"script", "style", "textarea", "title"}
local function withoutPunctuation(text)
    local address = text
    while (____native.matchEnd(address, "\\%#=1\\C\\v[!'*,.:;?]$") >= 0) or (string.sub(address, -1) == ")") and #____native.split(address, ")") > #____native.split(address, "(") or (string.sub(address, -1) == "]") and (string.find(address, "[", 1, true) == nil) do
        address = string.sub(address, 0 + 1, -1 - 1)
    end
    return address
end
local function addressAt(cursor)
    local start = lineStart(cursor)
    local line = textBetween(start, lineEnd(cursor))
    local ____end = start
    for ____, ____item_0 in ipairs(____library.allMatches(line, ADDRESS, {{1, 0}})) do
        local word = ____native.fromItem(____item_0[0 + 1])
        local scheme = ____native.fromItem(____item_0[1 + 1])
        local from = start + ____native.indexOf(line, word, ____end - start)
        local text = withoutPunctuation(word)
        ____end = from + #word
        if from <= cursor and cursor <= ____end and #text > #scheme then
            return {from = from, to = from + #text, text = text}
        end
    end
    error("no address at the cursor", 0)
end
local function targetOf(text)
    return ((string.sub(text, 1, #"www.") == "www.") and "https://" or "") .. replaceAll(text, "&amp;", "&")
end
function ____exports.findAddress(language, cursor, dialect)
    local address = addressAt(cursor)
    checkHasElements(dialect)
    if dialect.output == "tags" then
        if not ____native.isFalsy(surroundingsOf(language, address).inTag) then
            error("the address is inside a tag", 0)
        end
        local ancestors = nearestElements(language, address.from, address.from, END)
        local ____some_1 = false
        for ____, ____item_2 in ipairs(ancestors) do
            local opener = ____item_2.opener
            if opener.key == "a" then
                ____some_1 = true
                break
            end
        end
        if ____some_1 then
            error("the address is in a link already", 0)
        end
        local ____found_3 = ____native.at(ancestors, 0)
        local parent = ____found_3 and ____found_3.opener.key
        if not ____native.isFalsy(parent) and (____native.indexIn(HOLDS_NO_TAGS, parent) >= 0) then
            error("<" .. parent .. "> cannot hold a link", 0)
        end
        if isInString(language, address.from) then
            error("the address is in a string", 0)
        end
    end
    return targetOf(address.text)
end
local function elementWith(name, attribute, address)
    local value = escapeMarkup(targetOf(address.text))
    return ____native.merge(____native.merge({}, newNode()), {name = name, attributes = {{name = attribute, value = value, form = "text"}}})
end
local function linkNode(address, page)
    local ____chosen_4
    if not ____native.isFalsy(page) then
        ____chosen_4 = pageTitle(page)
    else
        ____chosen_4 = page
    end
    local title = ____chosen_4
    local text = not ____native.isFalsy(title) and title or escapeCode(escapeMarkup(replaceAll(address.text, "&amp;", "&")))
    return ____native.merge(____native.merge({}, elementWith("a", "href", address)), {text = text})
end
function ____exports.makeLink(cursor, page, dialect)
    local address = addressAt(cursor)
    local plain = ____native.merge(____native.merge({}, dialect), {output = "tags", filters = {}})
    local ____whole_5 = printNodes({linkNode(address, page)}, plain, address.from)
    local text = ____whole_5.text
    return {splices = {____native.merge(____native.merge({}, address), {text = text})}, cursor = #text}
end
function ____exports.makeQuotation(cursor, page, dialect)
    local address = addressAt(cursor)
    local quotation = elementWith("blockquote", "cite", address)
    local ____chosen_6
    if not ____native.isFalsy(page) then
        ____chosen_6 = pageDescription(page)
    else
        ____chosen_6 = page
    end
    local description = ____chosen_6
    quotation.children[#quotation.children + 1] = ____native.merge(____native.merge({}, newNode()), {name = "p", text = description or ""})
    quotation.children[#quotation.children + 1] = ____native.merge(____native.merge({}, newNode()), {name = "cite", children = {linkNode(address, page)}})
    local printed = printNodes({quotation}, ____native.merge(____native.merge({}, dialect), {filters = {}}), address.from)
    return {splices = {____native.merge(____native.merge({}, address), {text = printed.text})}, cursor = printed.point}
end
return ____exports
