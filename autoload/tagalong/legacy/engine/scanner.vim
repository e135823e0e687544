" Generated from ts-src/engine/scanner.ts by `npm run build`. Do not edit.

" Runs the scanner over the reader's text, until the tags at some spots have their partners.

" How many of the sought tags are known to be settled.
let s:settledCount = 0

function! s:IsSettled(frame) abort
  " Inside a tag or a string, a sought tag may be unfinished or not yet read.
  if len(g:tagalong#legacy#engine#frames#frames) > 1 || tagalong#legacy#engine#frames#NextSpot(a:frame.position) < g:tagalong#legacy#engine#reader#END
    return 0
  endif
  " A later branch may close an element again.
  if a:frame.kind ==# 'markup' && len(a:frame.nest.conditionals) > 0
    return 0
  endif
  while s:settledCount < len(g:tagalong#legacy#engine#tag#soughtTags) && !g:tagalong#legacy#engine#tag#soughtTags[s:settledCount].pending
    let s:settledCount += 1
  endwhile
  return s:settledCount == len(g:tagalong#legacy#engine#tag#soughtTags)
endfunction

function! s:EnterText(language, from, extent) abort
  if a:language.script
    call tagalong#legacy#engine#frames#EnterCode(a:language, g:tagalong#legacy#engine#syntaxes#JSX, a:from, g:tagalong#legacy#engine#reader#END, -1)
    return
  endif
  let markup = tagalong#legacy#engine#frames#EnterMarkup(a:language, a:from, g:tagalong#legacy#engine#reader#END, -1)
  let markup.nest.partial = a:extent ==# 'partial'
  if a:language.frontMatter && tagalong#legacy#engine#reader#HasAt(0, '---')
    let close = tagalong#legacy#engine#reader#Find("\n---", 3, g:tagalong#legacy#engine#reader#END)
    call tagalong#legacy#engine#frames#PassCode(markup, tagalong#legacy#engine#languages#LanguageFor(['typescript']), g:tagalong#legacy#engine#syntaxes#JSX, 3, close, close)
  endif
endfunction

function! tagalong#legacy#engine#scanner#Scan(language, from, spots, extent) abort
  call tagalong#legacy#engine#nesting#ForgetTags()
  call tagalong#legacy#engine#tag#ForgetSoughtTags()
  call tagalong#legacy#engine#frames#ResetFrames(a:spots)
  call tagalong#legacy#engine#skip#ResetSkipping()
  let s:settledCount = 0
  call s:EnterText(a:language, a:from, a:extent)
  while len(g:tagalong#legacy#engine#frames#frames) > 0
    call tagalong#legacy#engine#deadline#Tick()
    let frame = g:tagalong#legacy#engine#frames#frames[len(g:tagalong#legacy#engine#frames#frames) - 1]
    if a:extent !=# 'whole' && s:IsSettled(frame)
      return
    endif
    if frame.kind ==# 'markup'
      call tagalong#legacy#engine#markup#StepInMarkup(frame)
    elseif frame.kind ==# 'tag'
      call tagalong#legacy#engine#tag#StepInTag(frame)
    elseif frame.kind ==# 'code'
      call tagalong#legacy#engine#code#StepInCode(frame)
    else
      call tagalong#legacy#engine#javascript#StepInTemplateLiteral(frame)
    endif
  endwhile
endfunction

" Lets go of the text and its tags, so that no copy outlives a request.
function! tagalong#legacy#engine#scanner#ReleaseText() abort
  call tagalong#legacy#engine#old_text#SetHunks([])
  call tagalong#legacy#engine#reader#OpenReader(0)
  call tagalong#legacy#engine#nesting#ForgetTags()
  call tagalong#legacy#engine#tag#ForgetSoughtTags()
  call tagalong#legacy#engine#frames#ResetFrames([])
endfunction
