vim9script
# Generated from ts-src/engine/languages/blocks.ts by `npm run build`. Do not edit.

import '../runtime/primitives.vim' as from_primitives

# How each language writes its conditionals. The strings are Vim patterns, for steer() in scanner/blocks.ts.

final SPACE: string = "[ \t\n]*"
final WORD: string = '%([$.:>@0-9A-Za-z_])@1<!'
export final STRINGS: string = '"[^"\\]*%(\\.[^"\\]*)*"|''[^''\\]*%(\\.[^''\\]*)*'''
final PARENTHESES: string = SPACE .. '\([^()]*%(\([^()]*%(\([^()]*%(\([^()]*\)[^()]*)*\)[^()]*)*\)[^()]*)*\)'

def JinjaStretch(kind: string, word: string): dict<any>
  final mapped: list<string> = []
  for open: string in ['{% ', '{%- ', '{%', '{%-']
    add(mapped, open .. word)
  endfor
  return {kind: kind, opens: mapped, close: 'end' .. word}
enddef

export final BRACE_BLOCKS: dict<any> = {
  noise: g:tagalong#vim9#languages#blocks#STRINGS .. "|/\\*.{-}\\*/|//[^\n%]*",
  open: '\{',
  fork: "\\}[ \t\n']*else[^{};]*\\{",
  end: '\}',
}
export final PHP_BLOCKS: dict<any> = {
  noise: g:tagalong#vim9#languages#blocks#STRINGS .. "|/\\*.{-}\\*/|%(//|#)[^\n]*",
  open: '\{|' .. WORD .. '%(if|for|foreach|while|switch)' .. PARENTHESES .. SPACE .. ':',
  fork: g:tagalong#vim9#languages#blocks#BRACE_BLOCKS.fork .. '|' .. WORD .. '%(else|default|else *if' .. PARENTHESES .. '|case[ ''"][^:;]*)' .. SPACE .. ':',
  end: '\}|' .. WORD .. 'end%(if|for|foreach|while|switch)\W',
}
export final BLADE_BLOCKS: dict<any> = extendnew(g:tagalong#vim9#languages#blocks#PHP_BLOCKS, {
  open: g:tagalong#vim9#languages#blocks#PHP_BLOCKS.open .. '|^\@%(if|hasSection|sectionMissing|empty) *\(',
  fork: g:tagalong#vim9#languages#blocks#PHP_BLOCKS.fork .. '|^\@%(else\w*|empty$|case|default)',
  end: g:tagalong#vim9#languages#blocks#PHP_BLOCKS.end .. '|^\@end%(section|php|verbatim)@!\w+$',
  custom: '\%#=1\C\v^\@%(section|php|end)@!\w+',
  stretches: [
    {
      kind: 'verbatim',
      opens: tagalong#vim9#runtime#primitives#AsListString(['@verbatim']),
      close: 'endverbatim',
    },
  ],
})

final RUBY_START: string = "%(^\\<\\%[-=]*|[\n;=(])[ \t]*"
export final RUBY_BLOCKS: dict<any> = {
  noise: g:tagalong#vim9#languages#blocks#STRINGS .. "|#[^\n]*",
  open: '\{|' .. RUBY_START .. "%(if|unless|case|while|until|for|begin|def)%(\\w)@![^\n;{\f]*|" .. WORD .. 'do%([:0-9A-Za-z_])@!',
  fork: WORD .. '%(else|elsif|when|rescue)%(\w)@!%( +if )?',
  end: '\}|' .. WORD .. 'end%([:0-9A-Za-z_])@!',
}
export final ELIXIR_BLOCKS: dict<any> = extendnew(g:tagalong#vim9#languages#blocks#RUBY_BLOCKS, {
  open: WORD .. '%(do|fn)%([:0-9A-Za-z_])@!',
  fork: WORD .. 'else%([:0-9A-Za-z_])@!|-\> *\%\>$',
  end: WORD .. 'end%([:0-9A-Za-z_])@!',
})
export final JINJA_BLOCKS: dict<any> = {
  open: '^\W*%(if\w*|unless|for|case|switch)\W',
  fork: '^\W*%(else|elif|else?if|when|empty)\W',
  end: '^\W*end%(if\w*|unless|for|case|switch)\W',
  stretches: [
    JinjaStretch('comment', 'comment'), JinjaStretch('verbatim', 'raw'),
    JinjaStretch('verbatim', 'verbatim'),
  ],
}
export final SMARTY_BLOCKS: dict<any> = {
  open: '^\{%(if|foreach|for|section|while)\W',
  fork: '^\{%(foreach|for|section)?else',
  end: '^\{/%(if|foreach|for|section|while)\W',
}

final GO_START: string = "^\\{\\{[- \t\n]*"
export final GO_BLOCKS: dict<any> = {
  open: GO_START .. '%(if|range|with|block|define)\W',
  fork: GO_START .. 'else\W',
  end: GO_START .. 'end\W',
}
export final MUSTACHE_BLOCKS: dict<any> = {
  open: '^\{+\~? *%(#|\^\w)',
  fork: '^\{+\~? *%(else\W|\^\W|:)',
  end: '^\{+\~? */',
}
export final JSP_BLOCKS: dict<any> = extendnew(g:tagalong#vim9#languages#blocks#BRACE_BLOCKS, {
  open: g:tagalong#vim9#languages#blocks#BRACE_BLOCKS.open .. '|^\<c:choose\W',
  fork: g:tagalong#vim9#languages#blocks#BRACE_BLOCKS.fork .. '|^\<c:%(when|otherwise)\W',
  end: g:tagalong#vim9#languages#blocks#BRACE_BLOCKS.end .. '|^\</c:choose\W',
})

# Plain HTML files are often Jinja, Go or Handlebars templates that Vim did not recognise.
export final GUESSED_BLOCKS: dict<any> = {
  open: g:tagalong#vim9#languages#blocks#JINJA_BLOCKS.open .. '|' .. g:tagalong#vim9#languages#blocks#GO_BLOCKS.open .. '|^\{\{#',
  fork: g:tagalong#vim9#languages#blocks#JINJA_BLOCKS.fork,
  stretches: [JinjaStretch('comment', 'comment')],
  end: g:tagalong#vim9#languages#blocks#JINJA_BLOCKS.end .. '|' .. g:tagalong#vim9#languages#blocks#GO_BLOCKS.end .. '|^\{\{/\w',
}
