-- Generated from ts-src/emmet/engine/links.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____layout = require("elements/layout")
local lineEnd = ____layout.lineEnd
local lineStart = ____layout.lineStart
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
local ____reader = require("text/reader")
local textBetween = ____reader.textBetween
local ____text = require("host/text")
local matchEnd = ____text.matchEnd
local vimPattern = ____text.vimPattern
local ____dialect = require("emmet/dialect")
local isStylesheet = ____dialect.isStylesheet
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
local ____text = require("emmet/text")
local leading = ____text.leading
local SCHEME = "%(https?://|ftp://|mailto:|www\\.)"
local HOLDS_NO_TAGS = {"script", "style", "textarea", "title"}
local REST = "^[^ \t<>\"`{}|\\\\^]+"
local function withoutPunctuation(text)
    local address = text
    while (____native.matchEnd(address, "\\%#=1\\C\\v[!'*,.:;?]$") >= 0) or (string.sub(address, -1) == ")") and #____native.split(address, ")") > #____native.split(address, "(") or (string.sub(address, -1) == "]") and (string.find(address, "[", 1, true) == nil) do
        address = string.sub(address, 1, #address - 1)
    end
    return address
end
local function addressAt(cursor)
    local offset = lineStart(cursor)
    local rest = textBetween(
        offset,
        lineEnd(cursor)
    )
    do
        local hit = matchEnd(
            rest,
            vimPattern(SCHEME)
        )
        while hit >= 0 do
            do
                local start = hit - 1
                while (____native.matchEnd(string.sub(rest, start + 1, hit), vimPattern("^" .. SCHEME)) < 0) do
                    start = start - 1
                end
                local word = leading(
                    string.sub(rest, start + 1),
                    REST
                )
                local text = withoutPunctuation(word)
                local from = offset + start
                if from <= cursor and cursor <= from + #word and #text > hit - start then
                    return {
                        from = from,
                        to = from + #text,
                        text = text
                    }
                end
                offset = from + #word
                rest = string.sub(rest, start + #word + 1)
            end
            hit = matchEnd(
                rest,
                vimPattern(SCHEME)
            )
        end
    end
    error("no address at the cursor", 0)
end
local function targetOf(text)
    return ((string.sub(text, 1, #"www.") == "www.") and "https://" or "") .. replaceAll(text, "&amp;", "&")
end
function ____exports.findAddress(cursor, dialect)
    local address = addressAt(cursor)
    if isStylesheet(dialect) then
        error("a stylesheet has no elements", 0)
    end
    if dialect.output == "tags" then
        local around = surroundingsOf(address.from, address.to)
        if around.inTag ~= "" then
            error("the address is inside a tag", 0)
        end
        if (____native.indexIn(around.parentNames, "a") >= 0) then
            error("the address is in a link already", 0)
        end
        local parent = around.parentNames[1] or ""
        if (____native.indexIn(HOLDS_NO_TAGS, parent) >= 0) then
            error("<" .. parent .. "> cannot hold a link", 0)
        end
        if isInString(address.from) then
            error("the address is in a string", 0)
        end
    end
    return targetOf(address.text)
end
local function elementWith(name, attribute, address)
    local node = newNode()
    node.name = name
    node.attributes[#node.attributes + 1] = {
        name = attribute,
        value = escapeMarkup(targetOf(address.text)),
        form = "text"
    }
    return node
end
local function linkNode(address, page)
    local title = pageTitle(page)
    local node = elementWith("a", "href", address)
    node.text = title == "" and escapeCode(escapeMarkup(replaceAll(address.text, "&amp;", "&"))) or title
    return node
end
function ____exports.makeLink(cursor, page, dialect)
    local address = addressAt(cursor)
    local plain = ____native.merge(____native.merge({}, dialect), {output = "tags", filters = {}})
    local text = printNodes(
        {linkNode(address, page)},
        plain,
        address.from
    ).text
    return {
        splices = {____native.merge(____native.merge({}, address), {text = text})},
        cursor = #text
    }
end
function ____exports.makeQuotation(cursor, page, dialect)
    local address = addressAt(cursor)
    local quotation = elementWith("blockquote", "cite", address)
    quotation.children[#quotation.children + 1] = ____native.merge(____native.merge({}, newNode()), {
        name = "p",
        text = pageDescription(page)
    })
    local ____value_0 = ____native.merge(____native.merge({}, ____native.merge({}, newNode())), {
        name = "cite",
        children = {linkNode(address, page)}
    })
    quotation.children[#quotation.children + 1] = ____value_0
    local printed = printNodes(
        {quotation},
        ____native.merge(____native.merge({}, dialect), {filters = {}}),
        address.from
    )
    return {
        splices = {____native.merge(____native.merge({}, address), {text = printed.text})},
        cursor = printed.point
    }
end
return ____exports
