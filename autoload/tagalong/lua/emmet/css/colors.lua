-- Generated from ts-src/emmet/engine/css/colors.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("emmet/text")
local leading = ____text.leading
local DIGITS = "0123456789abcdef"
function ____exports.leadingColor(text)
    return leading(text, "^#%(t|[0-9A-Fa-f]*%(\\.\\d+)?)")
end
local function sixDigits(digits)
    if #digits == 0 then
        return "000000"
    end
    if #digits <= 2 then
        return string.rep(digits, #digits == 1 and 6 or 3)
    end
    if #digits ~= 3 then
        return digits
    end
    return string.rep(____native.charAt(digits, 0), 2) .. string.rep(____native.charAt(digits, 1), 2) .. string.rep(____native.charAt(digits, 2), 2)
end
function ____exports.colorText(color)
    if color == "#t" then
        return "transparent"
    end
    local written = leading(color, "^[^.]*")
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
    local channels = {}
    do
        local index = 0
        while index < 6 do
            do
                local high = ____native.indexOf(DIGITS, ____native.charAt(digits, index), 0)
                channels[#channels + 1] = string.format("%d", high * 16 + ____native.indexOf(DIGITS, ____native.charAt(digits, index + 1), 0))
            end
            index = index + 2
        end
    end
    return "rgba(" .. table.concat(channels, ", ") .. ", 0" .. alpha .. ")"
end
return ____exports
