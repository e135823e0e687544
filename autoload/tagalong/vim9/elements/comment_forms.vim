vim9script
# Generated from ts-src/elements/engine/comment-forms.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives

# The comments that the element commands and Emmet write.

export final HTML_COMMENT: list<string> = ['<!--', '-->']
final JSX_COMMENT: list<string> = ['{/*', '*/}']
final COMMENT_BLOCK: list<string> = ['{% comment %}', '{% endcomment %}']

final BY_LANGUAGE: dict<any> = {
  jsx: tagalong#vim9#runtime#primitives#AsListListString([JSX_COMMENT]),
  typescript: tagalong#vim9#runtime#primitives#AsListListString([JSX_COMMENT]),
  mdx: tagalong#vim9#runtime#primitives#AsListListString([JSX_COMMENT]),
  blade: tagalong#vim9#runtime#primitives#AsListListString([['{{--', '--}}']]),
  asp: tagalong#vim9#runtime#primitives#AsListListString([['<%--', '--%>']]),
  jsp: tagalong#vim9#runtime#primitives#AsListListString([['<%--', '--%>']]),
  smarty: tagalong#vim9#runtime#primitives#AsListListString([['{*', '*}']]),
  heex: tagalong#vim9#runtime#primitives#AsListListString([['<%!--', '--%>']]),
  jinja: tagalong#vim9#runtime#primitives#AsListListString([['{#', '#}']]),
  django: tagalong#vim9#runtime#primitives#AsListListString([['{#', '#}'], COMMENT_BLOCK]),
  liquid: tagalong#vim9#runtime#primitives#AsListListString([COMMENT_BLOCK]),
  handlebars: tagalong#vim9#runtime#primitives#AsListListString([['{{!--', '--}}']]),
  go: tagalong#vim9#runtime#primitives#AsListListString([['{{/*', '*/}}']]),
  razor: tagalong#vim9#runtime#primitives#AsListListString([['@*', '*@']]),
}

# The first is for one line, and the last for several.
export def CommentForms(language: dict<any>): list<list<string>>
  return get(BY_LANGUAGE, language.name, [HTML_COMMENT])
enddef
