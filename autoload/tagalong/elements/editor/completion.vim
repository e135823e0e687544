" Generated from ts-src/elements/editor/completion.ts by `npm run build`. Do not edit.

" Completes the name of a tag.

let s:COMMON_NAMES = 'a abbr address article aside audio b blockquote body button canvas caption cite code dd del details dialog div dl dt em fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header i iframe img input ins kbd label legend li main mark menu nav ol optgroup option output p picture pre q s samp section select small span strong sub summary sup table tbody td template textarea tfoot th thead time tr u ul var video'

" How many lines on either side of the cursor are searched.
let s:REACH = 2000

" The names that the buffer uses, and then HTML's. One a line, for Vim to filter.
function! tagalong#elements#editor#completion#TagNames(_lead, _line, _position) abort
  let text = join(getline(max([0, line('.') - s:REACH]) + 1, min([line('$'), line('.') + s:REACH])), "\n")
  let pieces = split(text, '\%#=1\C\V<', 1)[1 :]
  let used = []
  for piece in pieces
    call add(used, strpart(piece, 0, matchend(piece, '\%#=1\c\v^%(\h[.0-:A-Z_a-z\-]*)?')))
  endfor
  let kept = []
  for name in tagalong#legacy#runtime#library#Distinct(used)
    if name !=# ''
      call add(kept, name)
    endif
  endfor
  let names = sort(kept)
  return join(tagalong#legacy#runtime#library#Distinct(names + split(s:COMMON_NAMES, '\%#=1\C\V ', 1)), "\n")
endfunction
