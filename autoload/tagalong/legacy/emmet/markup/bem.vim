" Generated from ts-src/emmet/engine/markup/bem.ts by `npm run build`. Do not edit.

" The `bem` filter: `-name` is an element of the nearest block, and `_name` a modifier.

function! s:FullNames(classes, block) abort
  let names = []
  for written in tagalong#legacy#emmet#text#WordsOf(a:classes)
    let sign = tagalong#legacy#emmet#text#Leading(written, '\%#=1\C\v^%(-+|_+)')
    let owner = stridx(sign, '_') == 0 ? get(names, 0, a:block) : a:block
    let joint = stridx(sign, '-') == 0 ? '__' : '_'
    let name = sign !=# '' && !empty(owner) ? owner . joint . strpart(written, strlen(sign)) : written
    " A modifier goes with what it modifies.
    let modified = tagalong#legacy#emmet#text#Leading(name, '\%#=1\C\v^[^_]+%(__[^_]+)?')
    for each in [modified, name]
      if each !=# '' && index(names, each) < 0
        call add(names, each)
      endif
    endfor
  endfor
  return names
endfunction

function! tagalong#legacy#emmet#markup#bem#ApplyBem(nodes, ...) abort
  let block = get(a:, 1, v:null)
  for node in a:nodes
    let inner = block
    let index = -1
    for attribute in node.attributes
      let index += 1
      if attribute.name !=# 'class' || attribute.form !=# 'text'
        continue
      endif
      let names = s:FullNames(attribute.value, block)
      let node.attributes[index] = extend(copy(attribute), {'value': join(names, ' ')})
      if len(names) > 0
        let found = tagalong#legacy#runtime#library#MatchFrom(names[0], '\%#=1\C\v^[^_]+', 0, [])
        let inner = found isnot v:null ? get(found, 0, v:null) : v:null
      endif
    endfor
    call tagalong#legacy#emmet#markup#bem#ApplyBem(node.children, inner)
  endfor
endfunction
