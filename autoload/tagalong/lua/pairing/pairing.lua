-- Generated from ts-src/engine/pairing/pairing.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.SELF_CLOSING = "it is self-closing or void"
function ____exports.unpairedReason(closing)
    return closing and "it closes nothing" or "it is not closed"
end
return ____exports
