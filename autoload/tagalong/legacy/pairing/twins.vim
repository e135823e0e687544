" Generated from ts-src/engine/pairing/twins.ts by `npm run build`. Do not edit.

" Sorts a scan's tags into groups of twins, and pairs those that no single nest holds.

let s:NEW_ELEMENT = '\%#=1\C\v%(\$|jQuery)\( ?.\<[^<]*\>. ?[),]'
let s:LONGEST_STATEMENT = 2000

function! tagalong#legacy#pairing#twins#NoTwins() abort
  return {'all': [], 'unpaired': []}
endfunction

" Sets each tag's partner by nesting alone, unless strings stand too far apart for that. @rare
function! s:PairInOrder(tags) abort
  let open = []
  " The nests of separators such as `</p><p>`, which close what no string has opened.
  let separators = []
  for tag in a:tags
    if tag.kind ==# 'open'
      call add(open, tag)
      continue
    endif
    let opener = empty(open) ? v:null : remove(open, -1)
    let separates = opener is v:null || index(separators, opener.nest) >= 0
    if separates
      call add(separators, tag.nest)
    endif
    if opener is v:null || tagalong#legacy#pairing#tag_layout#AreApart(opener, tag, separates)
      continue
    endif
    let opener.partner = tag.start
    let tag.partner = opener.start
  endfor
endfunction

" Whether a tag is markup, or in a string that is printed into it.
function! tagalong#legacy#pairing#twins#IsOnPage(language, tag) abort
  if a:tag.realm !=# 'string' || get(a:language, 'prints', v:null) is v:null
    return a:tag.realm ==# 'markup'
  endif
  let statements = split(tagalong#legacy#text#reader#TextBetween(a:tag.start - s:LONGEST_STATEMENT, a:tag.start), "\\%#=1\\C\\v[;{}]\\s*\n", 1)
  return statements[len(statements) - 1] =~# a:language.prints
endfunction

" What a string leaves open, a later string may close; and so with comments and values.
function! tagalong#legacy#pairing#twins#JoinsOthers(tag) abort
  return get(a:tag, 'partner', v:null) is v:null && a:tag.realm !=# 'markup'
endfunction

" Where code prints one end of an element and the other is markup, neither balances alone. If they
" do together, they are paired so.
function! s:JoinPrinted(language, tags) abort
  let page = []
  let unpaired = 0
  let depth = 0
  for tag in a:tags
    if tag.realm !=# 'markup' && !(tagalong#legacy#pairing#twins#JoinsOthers(tag) && tagalong#legacy#pairing#twins#IsOnPage(a:language, tag))
      continue
    endif
    let depth += tag.kind ==# 'open' ? 1 : -1
    if tag.ambiguous || depth < 0
      return
    endif
    if !unpaired
      let unpaired = tag.realm ==# 'markup' && get(tag, 'partner', v:null) is v:null
    endif
    call add(page, tag)
  endfor
  let holds = !unpaired || depth > 0
  if !holds
    let every = 1
    for item in page
      let realm = item.realm
      if realm !=# 'markup'
        let every = 0
        break
      endif
    endfor
    let holds = every
  endif
  if holds
    return
  endif
  for each in page
    let each.realm = 'markup'
  endfor
  call s:PairInOrder(page)
endfunction

" Settles what a name cannot: `$('<div>')` needs no closer, and a feed's `'<link>'` may have one in the next string.
function! s:SettleKinds(tags) abort
  let index = -1
  for tag in a:tags
    let index += 1
    if tag.realm ==# 'markup'
      continue
    endif
    let next = get(a:tags, index + 1, v:null)
    let isClosed = (next isnot v:null ? next.kind : v:null) is# 'close' && next.realm ==# tag.realm && tagalong#legacy#pairing#twins#JoinsOthers(next)
    let value = tagalong#legacy#text#reader#TextBetween(tag.start - 9, tag.end + 3)
    if value =~# s:NEW_ELEMENT
      let tag.kind = 'empty'
    elseif isClosed && tag.kind ==# 'empty' && !tag.selfClosing
      let tag.kind = 'open'
    endif
  endfor
endfunction

" The openers and closers of a name, ascending. Where garbled text was read twice, the later reading counts.
function! s:TagsWithKey(scan, key, given) abort
  let from = a:given.from
  let to = a:given.to
  let named = []
  for tag in a:scan.tags
    if tag.key ==# a:key && tag.start >= from && tag.start < to && get(a:scan.tagsByStart, tag.start, v:null) is# tag
      call add(named, tag)
    endif
  endfor
  call s:SettleKinds(sort(named, {one2, other2 -> one2.start - other2.start}))
  let tags = []
  for item in named
    let kind = item.kind
    if kind !=# 'empty'
      call add(tags, item)
    endif
  endfor
  " What an unbalanced string lacks may be in a `${…}` inside it, so its own pairs mean nothing.
  let kept3 = []
  for item2 in tags
    if tagalong#legacy#pairing#twins#JoinsOthers(item2)
      call add(kept3, item2)
    endif
  endfor
  let mapped = []
  for item3 in kept3
    let nest = item3.nest
    call add(mapped, nest)
  endfor
  let unbalanced = tagalong#legacy#runtime#library#TableOfKeys(mapped)
  for tag in tags
    if has_key(unbalanced, tag.nest)
      let tag.partner = v:null
    endif
  endfor
  return tags
endfunction

" The twins in a range of each tag that was sought, by its start.
function! tagalong#legacy#pairing#twins#GroupTwins(language, scan, range) abort
  let byGroup = {}
  let byStart = {}
  let groups = []
  let keys = {}
  for item in a:scan.sought
    let key = item.key
    if has_key(keys, key)
      continue
    endif
    let keys[key] = v:true
    let tags = s:TagsWithKey(a:scan, key, a:range)
    if get(a:language, 'prints', v:null) isnot v:null
      call s:JoinPrinted(a:language, tags)
    endif
    for tag in tags
      let name = (tagalong#legacy#pairing#twins#JoinsOthers(tag) || tag.realm ==# 'markup' ? tag.realm : '' . tag.nest) . ' ' . key
      let found = get(byGroup, name, v:null)
      let twins = found isnot v:null ? found : tagalong#legacy#pairing#twins#NoTwins()
      if len(twins.all) == 0
        call add(groups, twins)
      endif
      call add(twins.all, tag)
      let byGroup[name] = twins
      let byStart[tag.start] = twins
    endfor
  endfor
  for group in groups
    if tagalong#legacy#pairing#twins#JoinsOthers(group.all[0])
      call s:PairInOrder(group.all)
    endif
    let kept = []
    for twin in group.all
      if get(twin, 'partner', v:null) is v:null
        call add(kept, twin)
      endif
    endfor
    let group.unpaired = kept
  endfor
  return byStart
endfunction
