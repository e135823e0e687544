-- Generated from ts-src/emmet/engine/css/colors.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("emmet/text")
local leading = ____text.leading
function ____exports.leadingColor(text)
    local ____found_0 = ____library.matchFrom(text, "\\%#=1\\C\\v^#%(t|\\x*%(\\.\\d+)?)", 0, {})
    return ____found_0 and ____native.fromItem(____found_0[1])
end
local function sixDigits(digits)
    if #digits == 0 then
        return "000000"
    end
    if #digits <= 2 then
        return string.rep(digits, #digits == 1 and 6 or 3)
    end
    return #digits == 3 and ____native.substitute(digits, "\\%#=1\\C\\v[^\n\r]", "\\0\\0", "g") or digits
end
function ____exports.colorText(color)
    if color == "#t" then
        return "transparent"
    end
    local written = leading(color, "\\%#=1\\C\\v^[^.]*")
    local alpha = string.sub(color, #written + 1)
    local digits = sixDigits(____native.toLowerCase(string.sub(written, 1 + 1)))
    if alpha == "" and (#digits == 4 or #digits == 8) then
        return "#" .. digits
    end
    if #digits ~= 6 then
        error("\"" .. color .. "\" is not a colour", 0)
    end
    local short = ____native.charAt(digits, 0) .. ____native.charAt(digits, 2) .. ____native.charAt(digits, 4)
    if alpha == "" then
        return "#" .. (sixDigits(short) == digits and short or digits)
    end
    local ____mapped_1 = {}
    for ____, ____start_2 in ipairs({0, 2, 4}) do
        ____mapped_1[#____mapped_1 + 1] = ____native.readNumber(string.sub(digits, ____start_2 + 1, ____start_2 + 2), 16)
    end
    local channels = ____mapped_1
    return "rgba(" .. ____native.join(channels, ", ") .. ", 0" .. alpha .. ")"
end
return ____exports
