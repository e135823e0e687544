-- Generated from ts-src/engine/languages/blocks.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local SPACE = "[ \t\n]*"
local WORD = "%([$.:>@0-9A-Za-z_])@1<!"
____exports.STRINGS = "\"[^\"\\\\]*%(\\\\.[^\"\\\\]*)*\"|'[^'\\\\]*%(\\\\.[^'\\\\]*)*'"
local PARENTHESES = SPACE .. "\\([^()]*%(\\([^()]*%(\\([^()]*%(\\([^()]*\\)[^()]*)*\\)[^()]*)*\\)[^()]*)*\\)"
local function jinjaStretch(kind, word)
    local ____mapped_0 = {}
    for ____, ____open_1 in ipairs({"{% ", "{%- ", "{%", "{%-"}) do
        ____mapped_0[#____mapped_0 + 1] = ____open_1 .. word
    end
    return {kind = kind, opens = ____mapped_0, close = "end" .. word}
end
____exports.BRACE_BLOCKS = {
    noise = ____exports.STRINGS .. "|/\\*.{-}\\*/|//[^\n%]*",
    open = "\\{",
    fork = "\\}[ \t\n']*else[^{};]*\\{",
    ["end"] = "\\}"
}
____exports.PHP_BLOCKS = {
    noise = ____exports.STRINGS .. "|/\\*.{-}\\*/|%(//|#)[^\n]*",
    open = "\\{|" .. WORD .. "%(if|for|foreach|while|switch)" .. PARENTHESES .. SPACE .. ":",
    fork = ____exports.BRACE_BLOCKS.fork .. "|" .. WORD .. "%(else|default|else *if" .. PARENTHESES .. "|case[ '\"][^:;]*)" .. SPACE .. ":",
    ["end"] = "\\}|" .. WORD .. "end%(if|for|foreach|while|switch)\\W"
}
____exports.BLADE_BLOCKS = ____native.merge(____native.merge({}, ____exports.PHP_BLOCKS), {
    open = ____exports.PHP_BLOCKS.open .. "|^\\@%(if|hasSection|sectionMissing|empty) *\\(",
    fork = ____exports.PHP_BLOCKS.fork .. "|^\\@%(else\\w*|empty$|case|default)",
    ["end"] = ____exports.PHP_BLOCKS["end"] .. "|^\\@end%(section|php|verbatim)@!\\w+$",
    custom = "\\%#=1\\C\\v^\\@%(section|php|end)@!\\w+",
    stretches = {{kind = "verbatim", opens = {"@verbatim"}, close = "endverbatim"}}
})
local RUBY_START = "%(^\\<\\%[-=]*|[\n;=(])[ \t]*"
____exports.RUBY_BLOCKS = {
    noise = ____exports.STRINGS .. "|#[^\n]*",
    open = "\\{|" .. RUBY_START .. "%(if|unless|case|while|until|for|begin|def)%(\\w)@![^\n;{\f]*|" .. WORD .. "do%([:0-9A-Za-z_])@!",
    fork = WORD .. "%(else|elsif|when|rescue)%(\\w)@!%( +if )?",
    ["end"] = "\\}|" .. WORD .. "end%([:0-9A-Za-z_])@!"
}
____exports.ELIXIR_BLOCKS = ____native.merge(____native.merge({}, ____exports.RUBY_BLOCKS), {
    open = WORD .. "%(do|fn)%([:0-9A-Za-z_])@!",
    fork = WORD .. "else%([:0-9A-Za-z_])@!|-\\> *\\%\\>$",
    ["end"] = WORD .. "end%([:0-9A-Za-z_])@!"
})
____exports.JINJA_BLOCKS = {
    open = "^\\W*%(if\\w*|unless|for|case|switch)\\W",
    fork = "^\\W*%(else|elif|else?if|when|empty)\\W",
    ["end"] = "^\\W*end%(if\\w*|unless|for|case|switch)\\W",
    stretches = {jinjaStretch("comment", "comment"), jinjaStretch("verbatim", "raw"), jinjaStretch("verbatim", "verbatim")}
}
____exports.SMARTY_BLOCKS = {
    open = "^\\{%(if|foreach|for|section|while)\\W",
    fork = "^\\{%(foreach|for|section)?else",
    ["end"] = "^\\{/%(if|foreach|for|section|while)\\W"
}
local GO_START = "^\\{\\{[- \t\n]*"
____exports.GO_BLOCKS = {open = GO_START .. "%(if|range|with|block|define)\\W", fork = GO_START .. "else\\W", ["end"] = GO_START .. "end\\W"}
____exports.MUSTACHE_BLOCKS = {open = "^\\{+\\~? *%(#|\\^\\w)", fork = "^\\{+\\~? *%(else\\W|\\^\\W|:)", ["end"] = "^\\{+\\~? */"}
____exports.JSP_BLOCKS = ____native.merge(____native.merge({}, ____exports.BRACE_BLOCKS), {
    open = ____exports.BRACE_BLOCKS.open .. "|^\\<c:choose\\W",
    fork = ____exports.BRACE_BLOCKS.fork .. "|^\\<c:%(when|otherwise)\\W",
    ["end"] = ____exports.BRACE_BLOCKS["end"] .. "|^\\</c:choose\\W"
})
____exports.GUESSED_BLOCKS = {
    open = ____exports.JINJA_BLOCKS.open .. "|" .. ____exports.GO_BLOCKS.open .. "|^\\{\\{#",
    fork = ____exports.JINJA_BLOCKS.fork,
    stretches = {jinjaStretch("comment", "comment")},
    ["end"] = ____exports.JINJA_BLOCKS["end"] .. "|" .. ____exports.GO_BLOCKS["end"] .. "|^\\{\\{/\\w"
}
return ____exports
