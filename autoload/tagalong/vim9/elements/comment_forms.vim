vim9script
# Generated from ts-src/elements/engine/comment-forms.ts by `npm run build`. Do not edit.

# The comments that the element commands and Emmet write.

export final HTML_COMMENT: list<string> = ['<!--', '-->']
final JSX_COMMENT: list<string> = ['{/*', '*/}']

final BY_LANGUAGE: dict<list<string>> = {
  jsx: JSX_COMMENT,
  typescript: JSX_COMMENT,
  mdx: JSX_COMMENT,
  blade: ['{{--', '--}}'],
  asp: ['<%--', '--%>'],
  jsp: ['<%--', '--%>'],
  smarty: ['{*', '*}'],
  heex: ['<%!--', '--%>'],
  jinja: ['{#', '#}'],
  django: ['{#', '#}', '{% comment %}', '{% endcomment %}'],
  liquid: ['{% comment %}', '{% endcomment %}'],
  handlebars: ['{{!--', '--}}'],
  go: ['{{/*', '*/}}'],
  razor: ['@*', '*@'],
}

# An opener and a closer. A second pair is for several lines.
export def CommentForms(language: dict<any>): list<string>
  return get(BY_LANGUAGE, language.name, HTML_COMMENT)
enddef
