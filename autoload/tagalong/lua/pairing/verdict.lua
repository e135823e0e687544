-- Generated from ts-src/engine/pairing/verdict.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.REASONS = {
    nesting = "by nesting",
    layout = "by layout, since a tag of its name is unpaired",
    ["no-tag"] = "it is not a tag",
    empty = "it is self-closing or void",
    unclosed = "it is not closed",
    unopened = "it closes nothing",
    ambiguous = "the branches of a conditional make its partner ambiguous",
    undecided = "a tag of its name is unpaired, and the layout does not decide"
}
function ____exports.lackOf(tag)
    if tag.kind == "empty" then
        return "empty"
    end
    if tag.ambiguous then
        return "ambiguous"
    end
    if (tag.partner ~= nil) then
        return nil
    end
    return tag.kind == "open" and "unclosed" or "unopened"
end
return ____exports
