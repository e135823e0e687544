-- Generated from ts-src/engine/scanner/frames.ts by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.markupOf(frame)
    return frame.kind == "tag" and frame.markup or frame
end
return ____exports
