-- Generated from ts-src/engine/rename/warm-up.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____buffer = require("host/buffer")
local lineCount = ____buffer.lineCount
local ____table = require("languages/table")
local languageFor = ____table.languageFor
local ____partners = require("pairing/partners")
local findPartners = ____partners.findPartners
local ____old_2Dtext = require("text/old_text")
local setHunks = ____old_2Dtext.setHunks
local ____plan = require("rename/plan")
local planRename = ____plan.planRename
local SAMPLE = {"", "<b c>", "  d", "</b>", "<i c>", "  {d}<u>", "</i>"}
function ____exports.warmUp(filetypes)
    setHunks({{first = 0, count = lineCount(), oldFirst = 0, before = SAMPLE, replaced = false}})
    findPartners(languageFor(filetypes), 0, {{row = 1, column = 0}, {row = 4, column = 0}})
    local habits = {written = {}}
    return not not ____native.isFalsy(planRename({filetypes = filetypes, timeout = 0, hunks = {}, typed = false, links = {}, habits = habits}).failure)
end
return ____exports
