" Generated from ts-src/emmet/engine/markup/bem.ts by `npm run build`. Do not edit.

" The `bem` filter: `-name` is an element of the nearest block, and `_name` a modifier.

function! s:FullNames(classes, block) abort
  let names = []
  for written in tagalong#legacy#emmet#text#WordsOf(a:classes)
    let sign = tagalong#legacy#emmet#text#Leading(written, '^%(-+|_+)')
    let owner = stridx(sign, '_') == 0 && len(names) > 0 ? get(names, 0, v:null) : a:block
    let joint = stridx(sign, '-') == 0 ? '__' : '_'
    let name = sign ==# '' || owner is# '' ? written : owner . joint . strpart(written, strlen(sign))
    " A modifier goes with what it modifies.
    let modified = tagalong#legacy#emmet#text#Leading(name, '^[^_]+%(__[^_]+)?')
    for each in [modified, name]
      if each !=# '' && index(names, each) < 0
        call add(names, each)
      endif
    endfor
  endfor
  return names
endfunction

function! tagalong#legacy#emmet#markup#bem#ApplyBem(nodes, block) abort
  for node in a:nodes
    let inner = a:block
    let index = 0
    while index < len(node.attributes)
      let attribute = node.attributes[index]
      if attribute.name !=# 'class' || attribute.form !=# 'text'
        let index += 1
        continue
      endif
      let names = s:FullNames(attribute.value, a:block)
      let node.attributes[index] = extend(copy(attribute), {'value': join(names, ' ')})
      let inner = tagalong#legacy#emmet#text#Leading(get(names, 0, a:block), '^[^_]+')
      let index += 1
    endwhile
    call tagalong#legacy#emmet#markup#bem#ApplyBem(node.children, inner)
  endfor
endfunction
