" Generated from ts-src/emmet/editor/settings.ts by `npm run build`. Do not edit.

" The settings of abbreviations.

function! tagalong#emmet#editor#settings#OwnAliases() abort
  let aliases = get(g:, 'tagalong_aliases', {})
  let pairs = []
  if type(aliases) != v:t_dict || !tagalong#editor#settings#AreStrings(values(aliases))
    call tagalong#editor#settings#Reject('g:tagalong_aliases', 'a dictionary from name to abbreviation')
    return pairs
  endif
  for name in keys(aliases)
    call add(pairs, [name, get(aliases, name, '')])
  endfor
  return pairs
endfunction
