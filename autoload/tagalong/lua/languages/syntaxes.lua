-- Generated from ts-src/engine/languages/syntaxes.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____blocks = require("languages/blocks")
local STRINGS = ____blocks.STRINGS
____exports.PLAIN_CODE = {
    quotes = "\"'`",
    escapes = true,
    multilineStrings = false,
    lineComments = {},
    heredocs = false,
    javascript = false,
    elements = false
}
local LONG_STRINGS = ____native.merge(____native.merge({}, ____exports.PLAIN_CODE), {quotes = "\"'", multilineStrings = true})
____exports.LIQUID = ____native.merge(____native.merge({}, LONG_STRINGS), {escapes = false})
____exports.DECLARATION = ____native.merge(____native.merge({}, ____exports.LIQUID), {elements = true})
local IDLE_PHP = {"[^\"'/#?<{}:e]+|e%(nd[ifws])@!|::|\\?\\?|" .. STRINGS, "/\\*[^*]*\\*/", "\\?%([->])@!%([^\"'/#?<{}:]|'[^'\\\\]*')*:"}
____exports.PHP = ____native.merge(____native.merge({}, LONG_STRINGS), {
    lineComments = {"//", "#"},
    heredocs = true,
    idle = "%(%(" .. table.concat(IDLE_PHP, "|") .. ")@>)*",
    landmark = "\n%([ \t]*%(\\l+ )*function[ (])@=",
    inert = vimPattern(
        "^%(%([^\"'/#?<]+|" .. STRINGS .. "|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/|//[^\n?]*\n|/%([^*/])@=|\\?%([^>])@=|\\<%([^<])@=)@>)*"
    )
})
____exports.CSHARP = ____native.merge(____native.merge({}, ____exports.PLAIN_CODE), {lineComments = {"//"}, elements = true})
____exports.JAVASCRIPT = ____native.merge(____native.merge({}, ____exports.PLAIN_CODE), {lineComments = {"//"}, javascript = true})
local PLAIN_CODE_RUN = {
    "[^;\"'`/<]+",
    "\"[^\"\\\\\n]*\"|'[^'\\\\\n]*'",
    "`%(%([^`\\\\$]+|\\$\\{[.0-9A-Za-z_]*\\})@>)*`",
    "//[^\n]*|/\\*[^*]*\\*+%([^*/][^*]*\\*+)*/",
    "\\< "
}
local PLAIN_STATEMENTS = "^%(%(%(%(" .. table.concat(PLAIN_CODE_RUN, "|") .. ")@>)*;)@>)*"
____exports.STATEMENT_WORDS = "export|async|function|class|const|let|var|return|if|private|public|protected"
____exports.JSX = ____native.merge(____native.merge({inert = vimPattern(PLAIN_STATEMENTS)}, ____exports.JAVASCRIPT), {elements = true, landmark = "[;{(]\n|\n%([ \t]*%(\\<\\a|%(" .. ____exports.STATEMENT_WORDS .. ") ))@="})
return ____exports
