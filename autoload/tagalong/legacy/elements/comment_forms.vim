" Generated from ts-src/elements/engine/comment-forms.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" The comments that the element commands and Emmet write.

let g:tagalong#legacy#elements#comment_forms#HTML_COMMENT = ['<!--', '-->']
let s:JSX_COMMENT = ['{/*', '*/}']
let s:COMMENT_BLOCK = ['{% comment %}', '{% endcomment %}']

let s:BY_LANGUAGE = {
      \   'jsx': [s:JSX_COMMENT],
      \   'typescript': [s:JSX_COMMENT],
      \   'mdx': [s:JSX_COMMENT],
      \   'blade': [['{{--', '--}}']],
      \   'asp': [['<%--', '--%>']],
      \   'jsp': [['<%--', '--%>']],
      \   'smarty': [['{*', '*}']],
      \   'heex': [['<%!--', '--%>']],
      \   'jinja': [['{#', '#}']],
      \   'django': [['{#', '#}'], s:COMMENT_BLOCK],
      \   'liquid': [s:COMMENT_BLOCK],
      \   'handlebars': [['{{!--', '--}}']],
      \   'go': [['{{/*', '*/}}']],
      \   'razor': [['@*', '*@']],
      \ }

" The first is for one line, and the last for several.
function! tagalong#legacy#elements#comment_forms#CommentForms(language) abort
  return get(s:BY_LANGUAGE, a:language.name, [g:tagalong#legacy#elements#comment_forms#HTML_COMMENT])
endfunction

let &cpoptions = s:cpoptions
