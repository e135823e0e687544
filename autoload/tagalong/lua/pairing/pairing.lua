-- Generated from ts-src/engine/pairing/pairing.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____places = require("text/places")
local NOWHERE = ____places.NOWHERE
____exports.UNSURE = {partner = NOWHERE, reason = ""}
____exports.SELF_CLOSING = "it is self-closing or void"
function ____exports.noPartner(reason)
    return {partner = NOWHERE, reason = reason}
end
function ____exports.unpairedReason(closing)
    return closing and "it closes nothing" or "it is not closed"
end
return ____exports
