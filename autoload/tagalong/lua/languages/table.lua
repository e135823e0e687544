-- Generated from ts-src/engine/languages/table.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local ____tag_2Dtext = require("text/tag_text")
local VOID_NAMES = ____tag_2Dtext.VOID_NAMES
local bracesPattern = ____tag_2Dtext.bracesPattern
local ____blocks = require("languages/blocks")
local BLADE_BLOCKS = ____blocks.BLADE_BLOCKS
local BRACE_BLOCKS = ____blocks.BRACE_BLOCKS
local ELIXIR_BLOCKS = ____blocks.ELIXIR_BLOCKS
local GO_BLOCKS = ____blocks.GO_BLOCKS
local GUESSED_BLOCKS = ____blocks.GUESSED_BLOCKS
local JINJA_BLOCKS = ____blocks.JINJA_BLOCKS
local JSP_BLOCKS = ____blocks.JSP_BLOCKS
local MUSTACHE_BLOCKS = ____blocks.MUSTACHE_BLOCKS
local NO_BLOCKS = ____blocks.NO_BLOCKS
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
    return {
        kind = kind,
        open = open,
        close = close,
        syntax = syntax,
        steers = false,
        startsLine = false
    }
end
local function statement(kind, open, close, syntax)
    if syntax == nil then
        syntax = PLAIN_CODE
    end
    return ____native.merge(____native.merge({}, ____exports.span(kind, open, close, syntax)), {steers = true})
end
local XML_COMMENTS = {
    ____exports.span("comment", "<!--", "-->"),
    ____exports.span("comment", "<![CDATA[", "]]>")
}
local HTML_COMMENTS = ____native.append(____native.slice({
    ____exports.span("literal", "<!-->", ""),
    ____exports.span("literal", "<!--->", "")
}, 0), XML_COMMENTS)
local STRAY_CODE = {
    ____exports.span("comment", "<?php", "?>"),
    ____exports.span("comment", "<?=", "?>"),
    ____exports.span("comment", "<%", "%>"),
    ____exports.span("match", "<#", "^\\<# .{-}#\\>")
}
local GUESSED_CODE = {
    ____exports.span("match", "{#", "^\\{#[- \n].{-}#\\}"),
    ____exports.span("match", "{{", "^\\{\\{%(-? ?/\\*.{-}\\*/ ?-?|!?--.{-}--)\\}\\}"),
    statement("match", "{%", "^\\{\\%%(%([^%<\"]+)@>|\\<[ =]|\"[^\"\n]*\"|\\%%([^}])@=)*\\%\\}"),
    statement("match", "{{", "^\\{\\{%(%([^<{}\"`]+)@>|\"[^\"\n]*\"|`[^`]*`)*\\}\\}")
}
local PHP_PRINTS = "%(^|\\W)%(echo|printf?)\\W|\\<\\?\\="
local PHP_CODE = statement("expression", "<?", "?>", PHP)
local PERCENT_CODE = {
    ____exports.span("literal", "<%%", ""),
    ____exports.span("comment", "<%#", "%>"),
    ____exports.span("comment", "<%!--", "--%>"),
    statement("code", "<%", "%>")
}
local BRACES = {
    statement("brace", "{", ""),
    statement("brace", "}", "")
}
local JSX_BRACES = ____exports.span("expression", "{", "}", JSX)
local PLAIN_BRACES = ____exports.span("expression", "{", "}")
local MARKDOWN_CODE = {
    ____exports.span("literal", "\\\\", ""),
    ____exports.span("literal", "\\<", ""),
    ____exports.span("literal", "\\`", ""),
    ____exports.span("literal", "\\{", ""),
    ____exports.span("fence", "`", ""),
    ____native.merge(____native.merge({}, ____exports.span("fence", "~~~", "")), {startsLine = true})
}
local JINJA_CODE = {
    ____exports.span("comment", "{#", "#}"),
    statement("expression", "{%", "%}"),
    ____exports.span("expression", "{{", "}}")
}
local ASP_CODE = {
    ____exports.span("comment", "<%--", "--%>"),
    statement("code", "<%", "%>")
}
local JSP_CODE = ____native.append(____native.slice(ASP_CODE, 0), {____exports.span("expression", "${", "}")})
local TAG_LIBRARY = "^\\</?\\w+:\\w%(%([^<>\"]+)@>|\"%(%([^\"$]+)@>|\\$\\{[^{}]*\\}|\\$)*\")*\\>"
local JSP_ACTIONS = ____native.append(____native.slice(JSP_CODE, 0), {____exports.span("match", "<", TAG_LIBRARY)})
local RAZOR_CODE = {
    ____exports.span("literal", "@@", ""),
    ____exports.span("comment", "@*", "*@"),
    ____exports.span("expression", "@{", "}", CSHARP),
    ____exports.span("expression", "@code {", "}", CSHARP),
    ____exports.span("expression", "@code\n{", "}", CSHARP),
    ____exports.span("expression", "@functions {", "}", CSHARP),
    ____exports.span("match", "@", "^\\@%(model|inherits|inject|implements|typeparam) [^\n]*"),
    ____exports.span("directive", "@", ")")
}
local SVELTE_CODE = {
    statement("expression", "{#", "}", JAVASCRIPT),
    statement("expression", "{:", "}", JAVASCRIPT),
    statement("match", "{/", "^\\{/\\w+[ \n]*\\}"),
    ____exports.span("expression", "{", "}", JAVASCRIPT)
}
local BLADE_CODE = {
    PHP_CODE,
    ____exports.span("comment", "{{--", "--}}"),
    ____exports.span("code", "{{", "}}"),
    ____exports.span("code", "{!!", "!!}"),
    ____exports.span("literal", "@@", ""),
    statement("directive", "@php(", ")"),
    statement("directive", "@php (", ")"),
    ____exports.span("code", "@php ", "@endphp", PHP),
    ____exports.span("code", "@php\n", "@endphp", PHP),
    statement("directive", "@", ")")
}
local SMARTY_CODE = {
    ____exports.span("comment", "{*", "*}"),
    ____exports.span("comment", "{literal}", "{/literal}"),
    ____exports.span("literal", "{ ", ""),
    ____exports.span("literal", "{\n", ""),
    statement("expression", "{", "}")
}
local LIQUID_CODE = {
    ____exports.span("match", "{%", "^\\{\\%-?[ \n]*%(#|liquid\\W).{-}\\%\\}"),
    statement("expression", "{%", "%}", LIQUID),
    ____exports.span("expression", "{{", "}}", LIQUID)
}
local HANDLEBARS_CODE = {
    ____exports.span("literal", "\\{{", ""),
    ____exports.span("comment", "{{!--", "--}}"),
    ____exports.span("comment", "{{~!--", "--~}}"),
    ____exports.span("comment", "{{!", "}}"),
    statement("expression", "{{", "}}")
}
local GO_CODE = {
    ____exports.span("comment", "{{/*", "*/"),
    ____exports.span("comment", "{{- /*", "*/"),
    statement("expression", "{{", "}}")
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
    shortPrefix = "",
    verbatimAttribute = "",
    bareCode = "",
    prints = "",
    controlPrefix = "",
    inText = ____native.append(____native.slice(____native.append(____native.slice(HTML_COMMENTS, 0), STRAY_CODE), 0), GUESSED_CODE),
    inTag = ____native.append(____native.slice(____native.append(____native.slice(STRAY_CODE, 0), GUESSED_CODE), 0), {____exports.span(
        "match",
        "{",
        "^" .. bracesPattern(4)
    )}),
    inValue = {},
    blocks = GUESSED_BLOCKS
}
local function templated(name, selectors, code, blocks)
    local filetypes = {}
    local extensions = {}
    for ____, word in ipairs(____native.split(selectors, " ")) do
        if (string.sub(word, 1, #".") == ".") then
            extensions[#extensions + 1] = word
        else
            filetypes[#filetypes + 1] = word
        end
    end
    return ____native.merge(____native.merge({}, ____exports.HTML), {
        name = name,
        filetypes = filetypes,
        extensions = extensions,
        inText = ____native.append(____native.slice(HTML_COMMENTS, 0), code),
        inTag = code,
        inValue = code,
        blocks = blocks
    })
end
local function components(name, selectors, code, blocks)
    return ____native.merge(____native.merge({}, templated(name, selectors, code, blocks)), {foldsCase = false, inValue = {}})
end
local REACT = ____native.merge(____native.merge({}, components("jsx", "javascriptreact typescriptreact jsx tsx", {}, NO_BLOCKS)), {
    optionalFiletypes = {"javascript", "js"},
    script = true,
    jsx = true,
    voidNames = {},
    rawNames = {},
    omittedClosers = {},
    inText = {JSX_BRACES},
    inTag = {
        JSX_BRACES,
        ____exports.span("comment", "//", "\n"),
        ____exports.span("comment", "/*", "*/")
    }
})
____exports.LANGUAGES = {
    ____exports.HTML,
    ____native.merge(____native.merge({}, components("xml", "xml svg xsd xslt ant docbk xaml .xaml .axaml", {}, NO_BLOCKS)), {
        optionalFiletypes = ____native.split("docbkxml plist rss wsdl xsl", " "),
        voidNames = {},
        rawNames = {},
        omittedClosers = {},
        inText = ____native.append(____native.slice(XML_COMMENTS, 0), {
            ____exports.span("comment", "<?", "?>"),
            ____exports.span("expression", "<!ENTITY", ">", DECLARATION)
        })
    }),
    REACT,
    ____native.merge(____native.merge({}, REACT), {name = "typescript", filetypes = {}, optionalFiletypes = {"typescript", "ts"}, casts = true}),
    ____native.merge(____native.merge({}, components(
        "vue",
        "vue .vue",
        {____exports.span("code", "{{", "}}", JAVASCRIPT)},
        NO_BLOCKS
    )), {inTag = {}, verbatimAttribute = "v-pre"}),
    ____native.merge(____native.merge({}, templated("svelte", "svelte .svelte", SVELTE_CODE, MUSTACHE_BLOCKS)), {foldsCase = false}),
    ____native.merge(____native.merge({}, components("astro", "astro .astro", {JSX_BRACES}, NO_BLOCKS)), {
        jsx = true,
        frontMatter = true,
        verbatimAttribute = "is:raw",
        inTag = {
            JSX_BRACES,
            ____exports.span("comment", "`", "`")
        }
    }),
    ____native.merge(____native.merge({}, templated("php", "php phtml", {PHP_CODE}, PHP_BLOCKS)), {
        inTag = ____native.append(____native.slice({PHP_CODE}, 0), ____exports.HTML.inTag),
        prints = PHP_PRINTS
    }),
    ____native.merge(____native.merge({}, templated("blade", "blade .blade.php", BLADE_CODE, BLADE_BLOCKS)), {prints = PHP_PRINTS, shortPrefix = "x-slot:"}),
    templated("erb", "eruby eco .eco", PERCENT_CODE, RUBY_BLOCKS),
    templated("eex", "eelixir eex leex .eex .leex", PERCENT_CODE, ELIXIR_BLOCKS),
    templated("ejs", "ejs jst .ejs .jst", PERCENT_CODE, BRACE_BLOCKS),
    templated("asp", "aspvbs aspperl aspx aspnet .aspx .ascx .master", ASP_CODE, BRACE_BLOCKS),
    templated("smarty", "smarty", SMARTY_CODE, SMARTY_BLOCKS),
    ____native.merge(____native.merge({}, components(
        "heex",
        "heex surface .heex",
        ____native.append(____native.slice(PERCENT_CODE, 0), {PLAIN_BRACES}),
        ELIXIR_BLOCKS
    )), {verbatimAttribute = "phx-no-curly-interpolation", inValue = PERCENT_CODE}),
    templated("jinja", "jinja jinja2 htmljinja nunjucks njk twig tera .j2 .jinja .jinja2 .njk .nunjucks .twig .tera", JINJA_CODE, JINJA_BLOCKS),
    templated("django", "htmldjango django", JINJA_CODE, JINJA_BLOCKS),
    templated("liquid", "liquid .liquid", LIQUID_CODE, JINJA_BLOCKS),
    ____native.merge(____native.merge({}, templated("handlebars", "handlebars hbs mustache glimmer .hbs .handlebars .mustache", HANDLEBARS_CODE, MUSTACHE_BLOCKS)), {foldsCase = false}),
    templated("go", "gohtmltmpl gotmpl gohtml .gohtml .gotmpl .tmpl", GO_CODE, GO_BLOCKS),
    ____native.merge(____native.merge({}, components("templ", "templ .templ", {}, NO_BLOCKS)), {
        inText = ____native.append(____native.slice(HTML_COMMENTS, 0), {
            statement("brace", "{\n", ""),
            statement("brace", "}", ""),
            PLAIN_BRACES,
            ____exports.span("directive", "@", ")"),
            ____native.merge(____native.merge({}, ____exports.span("comment", "//", "\n")), {startsLine = true}),
            ____native.merge(____native.merge({}, ____exports.span("comment", "/*", "*/")), {startsLine = true})
        }),
        inTag = {
            ____native.merge(____native.merge({}, ____exports.span("code", "if ", "{\n")), {startsLine = true}),
            ____exports.span("code", "} else if ", "{\n"),
            ____exports.span("literal", "{\n", ""),
            PLAIN_BRACES
        }
    }),
    ____native.merge(____native.merge({}, templated("angular", "htmlangular angular", {}, NO_BLOCKS)), {
        inText = ____native.append(____native.slice(____native.append(____native.slice(HTML_COMMENTS, 0), {
            ____exports.span("expression", "{{", "}}"),
            ____exports.span("directive", "@", ")")
        }), 0), BRACES),
        verbatimAttribute = "ngNonBindable"
    }),
    ____native.merge(____native.merge({}, templated("jsp", "jsp .jspf", JSP_CODE, JSP_BLOCKS)), {controlPrefix = "c:", inTag = JSP_ACTIONS, inValue = JSP_ACTIONS}),
    ____native.merge(____native.merge({}, templated("razor", "razor cshtml .cshtml .razor", RAZOR_CODE, NO_BLOCKS)), {
        foldsCase = false,
        inText = ____native.append(____native.slice(____native.append(____native.slice(HTML_COMMENTS, 0), RAZOR_CODE), 0), BRACES),
        bareCode = "^%(%([ \t\n]*[^ \t\n<@{}:]%(%([^;{}\n\"@]+)@>|\"[^\"\n]*\")*;?)@>)*"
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
____exports.QUOTED_MARKUP = ____native.merge(____native.merge({}, ____exports.HTML), {
    name = "quoted",
    inText = ____native.append(____native.slice(HTML_COMMENTS, 0), {____exports.span("expression", "${", "}", JSX)}),
    inTag = {
        ____exports.span("expression", "${", "}", JSX),
        PLAIN_BRACES
    },
    inValue = {____exports.span("expression", "${", "}", JSX)}
})
local HOST_FILETYPES = ____native.split("html xml php markdown javascript typescript", " ")
function ____exports.selectorsOf(language)
    return ____native.append(____native.slice(____native.append(____native.slice({language.name}, 0), language.filetypes), 0), language.optionalFiletypes)
end
function ____exports.languageFor(parts)
    local host = ____exports.HTML
    for ____, part in ipairs(parts) do
        for ____, language in ipairs(____exports.LANGUAGES) do
            if (____native.indexIn(____exports.selectorsOf(language), part) < 0) then
            else
                if (____native.indexIn(HOST_FILETYPES, part) < 0) then
                    return language
                end
                if part ~= "html" then
                    host = language
                end
                break
            end
        end
    end
    return host
end
return ____exports
