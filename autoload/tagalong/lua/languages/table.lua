-- Generated from ts-src/engine/languages/table.ts by `npm run build`. Do not edit.
local require = ...
local ____library = require("runtime/library")
local ____native = require("runtime/primitives")
local ____exports = {}
local ____text = require("host/text")
local vimPattern = ____text.vimPattern
local ____tag_2Dtext = require("text/tag_text")
local VOID_NAMES = ____tag_2Dtext.VOID_NAMES
local ____blocks = require("languages/blocks")
local BLADE_BLOCKS = ____blocks.BLADE_BLOCKS
local BRACE_BLOCKS = ____blocks.BRACE_BLOCKS
local ELIXIR_BLOCKS = ____blocks.ELIXIR_BLOCKS
local GO_BLOCKS = ____blocks.GO_BLOCKS
local GUESSED_BLOCKS = ____blocks.GUESSED_BLOCKS
local JINJA_BLOCKS = ____blocks.JINJA_BLOCKS
local JSP_BLOCKS = ____blocks.JSP_BLOCKS
local MUSTACHE_BLOCKS = ____blocks.MUSTACHE_BLOCKS
local PHP_BLOCKS = ____blocks.PHP_BLOCKS
local RUBY_BLOCKS = ____blocks.RUBY_BLOCKS
local SMARTY_BLOCKS = ____blocks.SMARTY_BLOCKS
local ____syntaxes = require("languages/syntaxes")
local CSHARP = ____syntaxes.CSHARP
local DECLARATION = ____syntaxes.DECLARATION
local JAVASCRIPT = ____syntaxes.JAVASCRIPT
local JSX = ____syntaxes.JSX
local LIQUID = ____syntaxes.LIQUID
local PHP = ____syntaxes.PHP
local PLAIN_CODE = ____syntaxes.PLAIN_CODE
function ____exports.span(kind, open, close, syntax)
    if syntax == nil then
        syntax = PLAIN_CODE
    end
    return {kind = kind, open = open, close = close, syntax = syntax, steers = false, startsLine = false}
end
local function match(open, pattern, close)
    return {kind = "match", open = open, close = close, pattern = pattern, steers = false, startsLine = false}
end
local function sign(kind, open)
    return {kind = kind, open = open, steers = kind == "brace", startsLine = false}
end
local function statement(delimiter)
    return ____native.merge(____native.merge({}, delimiter), {steers = true})
end
local function bracesPattern(depth)
    local nested = depth == 0 and "" or "%(" .. bracesPattern(depth - 1) .. "[^{}]*)*"
    return "\\{%([^{}]*" .. nested .. ")@>\\}"
end
local XML_COMMENTS = {____exports.span("comment", "<!--", "-->"), ____exports.span("comment", "<![CDATA[", "]]>")}
local HTML_COMMENTS = ____native.append(____native.slice({sign("literal", "<!-->"), sign("literal", "<!--->")}, 0), XML_COMMENTS)
local STRAY_CODE = {
    ____exports.span("comment", "<?php", "?>"),
    ____exports.span("comment", "<?=", "?>"),
    ____exports.span("comment", "<%", "%>"),
    match("<#", "\\%#=1\\C\\v^\\<#[[:space:]].{-}#\\>", "#>")
}
local GUESSED_CODE = {
    match("{#", "\\%#=1\\C\\v^\\{#[\n \\-].{-}#\\}", "#}"),
    match("{{--", "\\%#=1\\C\\v^\\{\\{--.{-}--\\}\\}", "--}}"),
    match("{{!--", "\\%#=1\\C\\v^\\{\\{!--.{-}--\\}\\}", "--}}"),
    match("{{", "\\%#=1\\C\\v^\\{\\{-? ?/\\*.{-}\\*/ ?-?\\}\\}", "}}"),
    statement(match("{%", vimPattern("^\\{\\%%(%([^%<\"]+)@>|\\<[ =]|\"[^\"\n]*\"|\\%%([^}])@=)*\\%\\}"), "%}")),
    statement(match("{{", vimPattern("^\\{\\{%(%([^<{}\"`]+)@>|\"[^\"\n]*\"|`[^`]*`)*\\}\\}")))
}
local PHP_PRINTS = "\\%#=1\\C\\v%(^|\\W)%(echo|printf?)\\W|\\<\\?\\="
local PHP_CODE = statement(____exports.span("expression", "<?", "?>", PHP))
local PERCENT_CODE = {
    sign("literal", "<%%"),
    ____exports.span("comment", "<%#", "%>"),
    ____exports.span("comment", "<%!--", "--%>"),
    statement(____exports.span("code", "<%", "%>"))
}
local SCRIPT_COMMENTS = {____exports.span("comment", "//", "\n"), ____exports.span("comment", "/*", "*/")}
local BRACES = {sign("brace", "{"), sign("brace", "}")}
local JSX_BRACES = ____exports.span("expression", "{", "}", JSX)
local PLAIN_BRACES = ____exports.span("expression", "{", "}")
local MARKDOWN_CODE = {
    sign("literal", "\\\\"),
    sign("literal", "\\<"),
    sign("literal", "\\`"),
    sign("literal", "\\{"),
    sign("fence", "`"),
    ____native.merge(____native.merge({}, sign("fence", "~~~")), {startsLine = true})
}
local JINJA_CODE = {
    ____exports.span("comment", "{#", "#}"),
    statement(____exports.span("expression", "{%", "%}")),
    ____exports.span("expression", "{{", "}}")
}
local ASP_CODE = {____exports.span("comment", "<%--", "--%>"), statement(____exports.span("code", "<%", "%>"))}
local JSP_CODE = ____native.append(____native.slice(ASP_CODE, 0), {____exports.span("expression", "${", "}")})
local TAG_LIBRARY = vimPattern("^\\</?\\w+:\\w%(%([^<>\"]+)@>|\"%(%([^\"$]+)@>|\\$\\{[^{}]*\\}|\\$)*\")*\\>")
local JSP_ACTIONS = ____native.append(____native.slice(JSP_CODE, 0), {match("<", TAG_LIBRARY)})
local RAZOR_CODE = {
    sign("literal", "@@"),
    ____exports.span("comment", "@*", "*@"),
    ____exports.span("expression", "@{", "}", CSHARP),
    ____exports.span("expression", "@code {", "}", CSHARP),
    ____exports.span("expression", "@code\n{", "}", CSHARP),
    ____exports.span("expression", "@functions {", "}", CSHARP),
    match("@", "\\%#=1\\C\\v^\\@%(model|inherits|inject|implements|typeparam) [^\n]*"),
    ____exports.span("directive", "@", ")")
}
local SVELTE_CODE = {
    statement(____exports.span("expression", "{#", "}", JAVASCRIPT)),
    statement(____exports.span("expression", "{:", "}", JAVASCRIPT)),
    statement(match("{/", "\\%#=1\\C\\v^\\{/\\w+[\n ]*\\}")),
    ____exports.span("expression", "{", "}", JAVASCRIPT)
}
local BLADE_CODE = {
    PHP_CODE,
    ____exports.span("comment", "{{--", "--}}"),
    ____exports.span("code", "{{", "}}"),
    ____exports.span("code", "{!!", "!!}"),
    sign("literal", "@@"),
    statement(____exports.span("directive", "@php(", ")")),
    statement(____exports.span("directive", "@php (", ")")),
    ____exports.span("code", "@php ", "@endphp", PHP),
    ____exports.span("code", "@php\n", "@endphp", PHP),
    statement(____exports.span("directive", "@", ")"))
}
local SMARTY_CODE = {
    ____exports.span("comment", "{*", "*}"),
    ____exports.span("comment", "{literal}", "{/literal}"),
    sign("literal", "{ "),
    sign("literal", "{\n"),
    statement(____exports.span("expression", "{", "}"))
}
local LIQUID_CODE = {
    match("{%", "\\%#=1\\C\\v^\\{\\%-?[\n ]*%(#|liquid\\W).{-}\\%\\}", "%}"),
    statement(____exports.span("expression", "{%", "%}", LIQUID)),
    ____exports.span("expression", "{{", "}}", LIQUID)
}
local HANDLEBARS_CODE = {
    sign("literal", "\\{{"),
    ____exports.span("comment", "{{!--", "--}}"),
    ____exports.span("comment", "{{~!--", "--~}}"),
    ____exports.span("comment", "{{!", "}}"),
    statement(____exports.span("expression", "{{", "}}"))
}
local GO_CODE = {
    ____exports.span("comment", "{{/*", "*/"),
    ____exports.span("comment", "{{- /*", "*/"),
    statement(____exports.span("expression", "{{", "}}"))
}
____exports.HTML = {
    name = "html",
    filetypes = {"html", "xhtml", "sgml"},
    optionalFiletypes = {},
    extensions = {},
    script = false,
    jsx = false,
    casts = false,
    frontMatter = false,
    foldsCase = true,
    voidNames = VOID_NAMES,
    rawNames = ____native.split("script style textarea title xmp iframe noembed noframes", " "),
    omittedClosers = ____native.split("li p dt dd option optgroup tr td th thead tbody tfoot rt rp", " "),
    inText = ____native.append(____native.slice(____native.append(____native.slice(HTML_COMMENTS, 0), STRAY_CODE), 0), GUESSED_CODE),
    inTag = ____native.append(____native.slice(____native.append(____native.slice(STRAY_CODE, 0), GUESSED_CODE), 0), {match("{", vimPattern("^" .. bracesPattern(4)))}),
    inValue = {},
    blocks = GUESSED_BLOCKS
}
local function templated(name, selectors, code, blocks)
    local words = ____native.split(selectors, " ")
    local ____kept_0 = {}
    for ____, ____word_1 in ipairs(words) do
        if (string.sub(____word_1, 1, #".") ~= ".") then
            ____kept_0[#____kept_0 + 1] = ____word_1
        end
    end
    local ____kept_2 = {}
    for ____, ____word_3 in ipairs(words) do
        if (string.sub(____word_3, 1, #".") == ".") then
            ____kept_2[#____kept_2 + 1] = ____word_3
        end
    end
    return ____library.withField(____native.merge(____native.merge({}, ____exports.HTML), {
        name = name,
        filetypes = ____kept_0,
        extensions = ____kept_2,
        inText = ____native.append(____native.slice(HTML_COMMENTS, 0), code),
        inTag = code,
        inValue = code
    }), "blocks", blocks)
end
local function components(name, selectors, code, blocks)
    return ____native.merge(____native.merge({}, templated(name, selectors, code, blocks)), {foldsCase = false, inValue = {}})
end
local REACT = ____native.merge(____native.merge({}, components("jsx", "javascriptreact typescriptreact jsx tsx", {})), {
    optionalFiletypes = {"javascript", "js"},
    script = true,
    jsx = true,
    voidNames = {},
    rawNames = {},
    omittedClosers = {},
    inText = {JSX_BRACES},
    inTag = ____native.append(____native.slice({JSX_BRACES}, 0), SCRIPT_COMMENTS)
})
local ____mapped_4 = {}
for ____, ____comment_5 in ipairs(SCRIPT_COMMENTS) do
    ____mapped_4[#____mapped_4 + 1] = ____native.merge(____native.merge({}, ____comment_5), {startsLine = true})
end
____exports.LANGUAGES = {
    ____exports.HTML,
    ____native.merge(____native.merge({}, components("xml", "xml svg xsd xslt ant docbk xaml .xaml .axaml", {})), {
        optionalFiletypes = ____native.split("docbkxml plist rss wsdl xsl", " "),
        voidNames = {},
        rawNames = {},
        omittedClosers = {},
        inText = ____native.append(____native.slice(XML_COMMENTS, 0), {____exports.span("comment", "<?", "?>"), ____exports.span("expression", "<!ENTITY", ">", DECLARATION)})
    }),
    REACT,
    ____native.merge(____native.merge({}, REACT), {name = "typescript", filetypes = {}, optionalFiletypes = {"typescript", "ts"}, casts = true}),
    ____native.merge(____native.merge({}, components("vue", "vue .vue", {____exports.span("code", "{{", "}}", JAVASCRIPT)})), {inTag = {}, verbatimAttribute = "v-pre"}),
    ____native.merge(____native.merge({}, templated("svelte", "svelte .svelte", SVELTE_CODE, MUSTACHE_BLOCKS)), {foldsCase = false, inTag = ____native.append(____native.slice(SVELTE_CODE, 0), SCRIPT_COMMENTS)}),
    ____native.merge(____native.merge({}, components("astro", "astro .astro", {JSX_BRACES})), {
        jsx = true,
        frontMatter = true,
        verbatimAttribute = "is:raw",
        inTag = {JSX_BRACES, ____exports.span("comment", "`", "`")}
    }),
    ____native.merge(____native.merge({}, templated("php", "php phtml", {PHP_CODE}, PHP_BLOCKS)), {inTag = ____native.append(____native.slice({PHP_CODE}, 0), ____exports.HTML.inTag), prints = PHP_PRINTS}),
    ____native.merge(____native.merge({}, templated("blade", "blade .blade.php", BLADE_CODE, BLADE_BLOCKS)), {prints = PHP_PRINTS, shortPrefix = "x-slot:"}),
    templated("erb", "eruby eco .eco", PERCENT_CODE, RUBY_BLOCKS),
    templated("eex", "eelixir eex leex .eex .leex", PERCENT_CODE, ELIXIR_BLOCKS),
    templated("ejs", "ejs jst .ejs .jst", PERCENT_CODE, BRACE_BLOCKS),
    templated("asp", "aspvbs aspperl aspx aspnet .aspx .ascx .master", ASP_CODE, BRACE_BLOCKS),
    templated("smarty", "smarty", SMARTY_CODE, SMARTY_BLOCKS),
    ____native.merge(____native.merge({}, components("heex", "heex surface .heex", ____native.append(____native.slice(PERCENT_CODE, 0), {PLAIN_BRACES}), ELIXIR_BLOCKS)), {verbatimAttribute = "phx-no-curly-interpolation", inValue = PERCENT_CODE}),
    templated(
        "jinja",
        "jinja jinja2 htmljinja nunjucks njk twig tera .j2 .jinja .jinja2 .njk .nunjucks .twig .tera",
        JINJA_CODE,
        JINJA_BLOCKS
    ),
    templated("django", "htmldjango django", JINJA_CODE, JINJA_BLOCKS),
    templated("liquid", "liquid .liquid", LIQUID_CODE, JINJA_BLOCKS),
    ____native.merge(____native.merge({}, templated("handlebars", "handlebars hbs mustache glimmer .hbs .handlebars .mustache", HANDLEBARS_CODE, MUSTACHE_BLOCKS)), {foldsCase = false}),
    templated("go", "gohtmltmpl gotmpl gohtml .gohtml .gotmpl .tmpl", GO_CODE, GO_BLOCKS),
    ____native.merge(____native.merge({}, components("templ", "templ .templ", {})), {
        inText = ____native.append(____native.slice(____native.append(____native.slice(HTML_COMMENTS, 0), {sign("brace", "{\n"), sign("brace", "}"), PLAIN_BRACES, ____exports.span("directive", "@", ")")}), 0), ____mapped_4),
        inTag = {
            ____native.merge(____native.merge({}, ____exports.span("code", "if ", "{\n")), {startsLine = true}),
            ____exports.span("code", "} else if ", "{\n"),
            sign("literal", "{\n"),
            PLAIN_BRACES
        }
    }),
    ____native.merge(____native.merge({}, templated("angular", "htmlangular angular", {})), {
        inText = ____native.append(____native.slice(____native.append(____native.slice(HTML_COMMENTS, 0), {____exports.span("expression", "{{", "}}"), ____exports.span("directive", "@", ")")}), 0), BRACES),
        verbatimAttribute = "ngNonBindable"
    }),
    ____native.merge(____native.merge({}, templated("jsp", "jsp .jspf", JSP_CODE, JSP_BLOCKS)), {
        controlPrefix = "c:",
        inTag = JSP_ACTIONS,
        inValue = ____native.append(____native.slice({____exports.span("code", "${", "}")}, 0), JSP_ACTIONS)
    }),
    ____native.merge(____native.merge({}, templated("razor", "razor cshtml .cshtml .razor", RAZOR_CODE)), {
        foldsCase = false,
        inText = ____native.append(____native.slice(____native.append(____native.slice(HTML_COMMENTS, 0), RAZOR_CODE), 0), BRACES),
        bareCode = vimPattern("^%(%([ \t\n]*[^ \t\n<@{}:]%(%([^;{}\n\"@]+)@>|\"[^\"\n]*\")*;?)@>)*")
    }),
    ____native.merge(____native.merge({}, ____exports.HTML), {
        name = "markdown",
        filetypes = {},
        optionalFiletypes = {"markdown", "pandoc", "rmd", "quarto"},
        inText = ____native.append(____native.slice(HTML_COMMENTS, 0), MARKDOWN_CODE)
    }),
    ____native.merge(____native.merge({}, REACT), {
        name = "mdx",
        filetypes = {"mdx"},
        extensions = {".mdx"},
        optionalFiletypes = {},
        script = false,
        inText = ____native.append(____native.slice(____native.append(____native.slice(HTML_COMMENTS, 0), MARKDOWN_CODE), 0), {JSX_BRACES})
    })
}
local PLACEHOLDER = ____exports.span("expression", "${", "}", JSX)
____exports.QUOTED_MARKUP = ____native.merge(____native.merge({}, ____exports.HTML), {
    name = "quoted",
    inText = ____native.append(____native.slice(HTML_COMMENTS, 0), {PLACEHOLDER}),
    inTag = {PLACEHOLDER, PLAIN_BRACES},
    inValue = {PLACEHOLDER}
})
local HOST_FILETYPES = ____native.split("html xml php markdown javascript typescript", " ")
function ____exports.selectorsOf(language)
    return ____native.append(____native.slice(____native.append(____native.slice({language.name}, 0), language.filetypes), 0), language.optionalFiletypes)
end
function ____exports.languageFor(parts)
    local host = ____exports.HTML
    for ____, part in ipairs(parts) do
        local ____found_6 = nil
        for ____, ____each_7 in ipairs(____exports.LANGUAGES) do
            if (____native.indexIn(____exports.selectorsOf(____each_7), part) >= 0) then
                ____found_6 = ____each_7
                break
            end
        end
        local language = ____found_6
        if (language == nil) or part == "html" then
        else
            if (____native.indexIn(HOST_FILETYPES, part) < 0) then
                return language
            end
            host = language
        end
    end
    return host
end
return ____exports
