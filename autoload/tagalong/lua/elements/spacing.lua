-- Generated from ts-src/elements/engine/spacing.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local INLINE_NAMES = ____native.split("a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr output q rb ruby s samp slot small span strike strong sub sup time tspan tt u var", " ")
function ____exports.spacingOf(language)
    if language.name == "xml" then
        return "xml"
    end
    if language.name == "vue" then
        return "vue"
    end
    if language.script then
        return "jsx"
    end
    local byLine = language.bareCode ~= ""
    for ____, delimiter in ipairs(language.inText) do
        if delimiter.kind == "fence" then
            return "markdown"
        end
        if delimiter.startsLine then
            byLine = true
        end
    end
    return byLine and "lines" or "html"
end
function ____exports.isComponent(key)
    return key == "" or key ~= ____native.toLowerCase(key) or (____native.matchEnd(key, "\\%#=1\\C\\v[.:\\-]") >= 0)
end
function ____exports.isBlock(key)
    return not ____exports.isComponent(key) and (____native.indexIn(INLINE_NAMES, key) < 0)
end
function ____exports.shows(spacing, run, before, after)
    if run == "" then
        return false
    end
    local breaks = (string.find(run, "\n", 1, true) ~= nil)
    if spacing == "jsx" then
        return not breaks or before == "text" and after == "text"
    end
    if spacing ~= "vue" or before == "text" or after == "text" then
        return true
    end
    if before == "edge" or after == "edge" then
        return false
    end
    if before == "code" or after == "code" then
        return true
    end
    return before == "element" and after == "element" and not breaks
end
return ____exports
