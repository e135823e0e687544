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
    local ____some_0 = false
    for ____, ____item_1 in ipairs(language.inText) do
        local kind = ____item_1.kind
        if kind == "fence" then
            ____some_0 = true
            break
        end
    end
    if ____some_0 then
        return "markdown"
    end
    local ____holds_4 = (language.bareCode ~= nil)
    if not ____holds_4 then
        local ____some_2 = false
        for ____, ____each_3 in ipairs(language.inText) do
            if ____each_3.startsLine then
                ____some_2 = true
                break
            end
        end
        ____holds_4 = ____some_2
    end
    return ____holds_4 and "lines" or "html"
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
