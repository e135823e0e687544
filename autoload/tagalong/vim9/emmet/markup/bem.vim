vim9script
# Generated from ts-src/emmet/engine/markup/bem.ts by `npm run build`. Do not edit.

import '../text.vim' as from_text

# The `bem` filter: `-name` is an element of the nearest block, and `_name` a modifier.

def FullNames(classes: string, block: string): list<string>
  final names: list<string> = []
  for written: string in tagalong#vim9#emmet#text#WordsOf(classes)
    final sign: string = tagalong#vim9#emmet#text#Leading(written, '^%(-+|_+)')
    final owner: any = stridx(sign, '_') == 0 && len(names) > 0 ? get(names, 0, null) : block
    final joint: string = stridx(sign, '-') == 0 ? '__' : '_'
    final name: string = sign == '' || [owner] == [''] ? written : owner .. joint .. strpart(written, strlen(sign))
    # A modifier goes with what it modifies.
    final modified: string = tagalong#vim9#emmet#text#Leading(name, '^[^_]+%(__[^_]+)?')
    for each: string in [modified, name]
      if each != '' && index(names, each) < 0
        add(names, each)
      endif
    endfor
  endfor
  return names
enddef

export def ApplyBem(nodes: list<dict<any>>, block: string)
  for node: dict<any> in nodes
    var inner: string = block
    var index: number = 0
    while index < len(node.attributes)
      final attribute: dict<string> = node.attributes[index]
      if attribute.name != 'class' || attribute.form != 'text'
        index += 1
        continue
      endif
      final names: list<string> = FullNames(attribute.value, block)
      node.attributes[index] = extendnew(attribute, {value: join(names, ' ')})
      inner = tagalong#vim9#emmet#text#Leading(get(names, 0, block), '^[^_]+')
      index += 1
    endwhile
    ApplyBem(node.children, inner)
  endfor
enddef
