" Generated from ts-src/elements/engine/survey.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Tells what some offsets stand in, by watching the scanner read up to them.

let s:PLAIN_TEXT = {
      \   'ground': 'text',
      \   'start': 0,
      \   'spacing': 'html',
      \   'hidesComments': v:false,
      \   'branch': 0,
      \   'enclosures': [],
      \ }

" The scanner treats `<![CDATA[`, `{literal}` and the like as comments, but their text is data or code.
let s:DATA_OPENER = '\%#=1\C\v%(CDATA\[|\<\?%(php|\=)?|\<\%|\{literal\}|`)$'

" The `=` of a quoted value in which a line begins with a tag.
let s:VALUE_WITH_TAGS = "\\%#=1\\C\\v\\=%(\"[^\"]*\n\\s*\\<\\a|'[^']*\n\\s*\\<\\a)@="

function! s:EnclosureKind(given, outer) abort
  let realm = a:given.realm
  let start = a:given.start
  if realm ==# 'string'
    return 'string'
  endif
  if realm !=# 'text'
    let value = tagalong#legacy#text#reader#TextBetween(max([0, start - 9]), start)
    return value =~# s:DATA_OPENER ? 'raw' : 'comment'
  endif
  if a:outer.kind ==# 'tag'
    return 'value'
  endif
  let matches = []
  for item in a:outer.language.inText
    let kind = item.kind
    if kind ==# 'match'
      call add(matches, item)
    endif
  endfor
  let some = 0
  for item2 in matches
    let open = item2.open
    if tagalong#legacy#text#reader#HasAt(start - 1, open)
      let some = 1
      break
    endif
  endfor
  return some ? 'statement' : 'raw'
endfunction

" The context that the lowest `depth` frames make.
function! s:ContextOf(frames, depth) abort
  let enclosures = []
  let index = 1
  while index < a:depth
    let each = a:frames[index]
    if each.kind !=# 'markup' || get(each, 'resume', v:null) is v:null
      let index += 1
      continue
    endif
    let outer = a:frames[index - 1]
    let kind = s:EnclosureKind(each, outer)
    call add(enclosures, {
          \   'kind': kind,
          \   'from': each.start,
          \   'to': each.limit,
          \   'inMarkup': (outer.kind ==# 'markup') ? v:true : v:false,
          \ })
    let index += 1
  endwhile
  let frame = a:frames[a:depth - 1]
  let start = frame.kind ==# 'tag' ? frame.tag.start : frame.start
  let context = extend(copy(s:PLAIN_TEXT), {
        \   'start': start,
        \   'spacing': tagalong#legacy#elements#spacing#SpacingOf(frame.language),
        \   'enclosures': enclosures,
        \ })
  if frame.kind ==# 'tag'
    let context.ground = 'tag'
  elseif frame.kind !=# 'markup'
    let syntax = frame.syntax
    let context.ground = syntax.javascript || syntax.multilineStrings ? 'code' : 'opaque'
    let context.hidesComments = (len(syntax.lineComments) == 0) ? v:true : v:false
  endif
  return context
endfunction

" Takes one step, and gives the offsets that it passes the top frame's context.
function! s:WatchStep(scan, contexts) abort
  let frames = a:scan.frames
  let frame = frames[len(frames) - 1]
  let first = tagalong#legacy#scanner#scan#NextTarget(a:scan, frame.position)
  let before = copy(frames)
  let branch = frame.kind ==# 'markup' ? frame.nest.branch : 0
  call tagalong#legacy#scanner#scanner#Step(a:scan, frame)
  let reached = len(frames) == 0 ? g:tagalong#legacy#text#reader#END : frames[len(frames) - 1].position
  " What the step passed over and has yet to enter gets its own context later.
  let end = min([frame.limit, max([frame.position, reached])])
  if first >= end
    return
  endif
  let context = extend(copy(s:ContextOf(before, len(before))), {'branch': branch})
  let offset = first
  while offset < end
    let a:contexts[offset] = context
    let offset = tagalong#legacy#scanner#scan#NextTarget(a:scan, offset + 1)
  endwhile
  if frame.kind ==# 'markup' && frame.single && first == frame.start
    let a:contexts[first] = s:ContextOf(before, len(before) - 1)
  endif
endfunction

" Whether the scan is past the last offset, and has closed every tag that opened since the first.
function! s:IsDone(frames, first, last) abort
  if len(a:frames) == 0
    return 1
  endif
  let frame = a:frames[len(a:frames) - 1]
  if frame.position <= a:last
    return 0
  endif
  if frame.kind !=# 'markup'
    return len(a:frames) == 1
  endif
  let found = get(frame.nest.open, -1, v:null)
  let found2 = get(frame.controls.open, -1, v:null)
  let newest = max([found isnot v:null ? found.start : -1, found2 isnot v:null ? found2.start : -1])
  return newest < a:first && (len(a:frames) == 1 || frame.single && newest >= 0)
endfunction

" Where a scan for an offset must start at the latest. A `<pre>`, a `v-pre` or a value with tags in it
" changes how the text after it is read, so it is the first of those above, or else the offset itself.
function! s:FirstInfluence(language, offset) abort
  if a:language.script
    return a:offset
  endif
  " Any brace may begin code that holds elements.
  if a:language.jsx || get(a:language, 'bareCode', v:null) isnot v:null
    return 0
  endif
  let above = tagalong#legacy#text#reader#TextBetween(0, a:offset)
  let signs = [
        \   matchend(above, g:tagalong#legacy#elements#preserved#PRESERVING_SIGN),
        \   matchend(above, s:VALUE_WITH_TAGS),
        \   !empty(get(a:language, 'verbatimAttribute', v:null)) ? stridx(above, a:language.verbatimAttribute) : -1,
        \ ]
  let result = a:offset
  for sign in signs
    let result = sign < 0 ? result : min([result, sign])
  endfor
  return result
endfunction

" No timeout applies: this is the work that was asked for, and no search.
function! tagalong#legacy#elements#survey#SurveyAt(language, offsets) abort
  let targets = sort(a:offsets, 'n')
  let scan = tagalong#legacy#scanner#scan#NewScan(targets, tagalong#legacy#text#deadline#DeadlineIn(0))
  let last = targets[len(targets) - 1]
  let contexts = {}
  let frames = scan.frames
  call tagalong#legacy#scanner#scanner#EnterText(scan, a:language, tagalong#legacy#elements#scanning#StartFor(a:language, s:FirstInfluence(a:language, targets[0]), tagalong#legacy#text#reader#Clamp(last)))
  while !s:IsDone(frames, targets[0], last)
    call s:WatchStep(scan, contexts)
  endwhile
  call tagalong#legacy#elements#scanning#RestartTimeout()
  let tagsByEnd = {}
  for tag in scan.tags
    let tagsByEnd[tag.end] = tag
  endfor
  return {
        \   'contexts': contexts,
        \   'tags': scan.tags,
        \   'tagsByStart': scan.tagsByStart,
        \   'tagsByEnd': tagsByEnd,
        \ }
endfunction

function! tagalong#legacy#elements#survey#ContextAt(survey, offset) abort
  return get(a:survey.contexts, a:offset, s:PLAIN_TEXT)
endfunction

let &cpoptions = s:cpoptions
