vim9script
# Generated from ts-src/emmet/engine/escape.ts by `npm run build`. Do not edit.

import '../elements/strings.vim' as from_strings

# Makes text safe to stand in markup.

export def EscapeMarkup(text: string): string
  return tagalong#vim9#elements#strings#ReplaceAll(tagalong#vim9#elements#strings#ReplaceAll(tagalong#vim9#elements#strings#ReplaceAll(text, '&', '&amp;'), '<', '&lt;'), '>', '&gt;')
enddef

# Hides what would start code in a template language, in JSX or in a template literal.
export def EscapeCode(text: string): string
  final braced: string = tagalong#vim9#elements#strings#ReplaceAll(tagalong#vim9#elements#strings#ReplaceAll(text, '{', '&#123;'), '}', '&#125;')
  return tagalong#vim9#elements#strings#ReplaceAll(tagalong#vim9#elements#strings#ReplaceAll(braced, '@', '&#64;'), '`', '&#96;')
enddef
