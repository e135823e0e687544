-- Generated from ts-src/engine/languages/language.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.LONGEST_OPENER = 12
return ____exports
