-- Generated from ts-src/engine/text/deadline.ts by `npm run build`. Do not edit.
local require = ...
local ____exports = {}
local ____buffer = require("host/buffer")
local millisecondsSince = ____buffer.millisecondsSince
local now = ____buffer.now
function ____exports.deadlineIn(milliseconds)
    return {started = now(), allowed = milliseconds}
end
function ____exports.checkDeadline(deadline)
    if deadline.allowed > 0 and millisecondsSince(deadline.started) >= deadline.allowed then
        error("the search timed out", 0)
    end
end
return ____exports
