-- Generated from ts-src/elements/engine/comment-forms.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.HTML_COMMENT = {"<!--", "-->"}
local JSX_COMMENT = {"{/*", "*/}"}
local COMMENT_BLOCK = {"{% comment %}", "{% endcomment %}"}
local BY_LANGUAGE = {
    jsx = {JSX_COMMENT},
    typescript = {JSX_COMMENT},
    mdx = {JSX_COMMENT},
    blade = {{"{{--", "--}}"}},
    asp = {{"<%--", "--%>"}},
    jsp = {{"<%--", "--%>"}},
    smarty = {{"{*", "*}"}},
    heex = {{"<%!--", "--%>"}},
    jinja = {{"{#", "#}"}},
    django = {{"{#", "#}"}, COMMENT_BLOCK},
    liquid = {COMMENT_BLOCK},
    handlebars = {{"{{!--", "--}}"}},
    go = {{"{{/*", "*/}}"}},
    razor = {{"@*", "*@"}}
}
function ____exports.commentForms(language)
    return BY_LANGUAGE[language.name] or ({____exports.HTML_COMMENT})
end
return ____exports
