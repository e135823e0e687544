vim9script
# Generated from ts-src/emmet/engine/markup/bem.ts by `npm run build`. Do not edit.

import '../../runtime/library.vim' as from_library
import '../text.vim' as from_text

# The `bem` filter: `-name` is an element of the nearest block, and `_name` a modifier.

def FullNames(classes: string, block: any): list<string>
  final names: list<string> = []
  for written: string in tagalong#vim9#emmet#text#WordsOf(classes)
    final sign: string = tagalong#vim9#emmet#text#Leading(written, '\%#=1\C\v^%(-+|_+)')
    final owner: any = stridx(sign, '_') == 0 ? get(names, 0, block) : block
    final joint: string = stridx(sign, '-') == 0 ? '__' : '_'
    final name: string = sign != '' && !empty(owner) ? owner .. joint .. strpart(written, strlen(sign)) : written
    # A modifier goes with what it modifies.
    final modified: string = tagalong#vim9#emmet#text#Leading(name, '\%#=1\C\v^[^_]+%(__[^_]+)?')
    for each: string in [modified, name]
      if each != '' && index(names, each) < 0
        add(names, each)
      endif
    endfor
  endfor
  return names
enddef

export def ApplyBem(nodes: list<dict<any>>, block: any = null)
  for node: dict<any> in nodes
    var inner: any = block
    var index: number = -1
    for attribute: dict<any> in node.attributes
      index += 1
      if attribute.name != 'class' || attribute.form != 'text'
        continue
      endif
      final names: list<string> = FullNames(attribute.value, block)
      node.attributes[index] = extendnew(attribute, {value: join(names, ' ')})
      if len(names) > 0
        final found: any = tagalong#vim9#runtime#library#MatchFrom(names[0], '\%#=1\C\v^[^_]+', 0, [])
        inner = type(found) != v:t_none ? get(found, 0, null) : null
      endif
    endfor
    ApplyBem(node.children, inner)
  endfor
enddef
