-- Generated from ts-src/emmet/engine/escape.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____strings = require("elements/strings")
local replaceAll = ____strings.replaceAll
function ____exports.escapeMarkup(text)
    return replaceAll(replaceAll(replaceAll(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;")
end
function ____exports.escapeCode(text)
    local braced = replaceAll(replaceAll(text, "{", "&#123;"), "}", "&#125;")
    return replaceAll(replaceAll(braced, "@", "&#64;"), "`", "&#96;")
end
return ____exports
