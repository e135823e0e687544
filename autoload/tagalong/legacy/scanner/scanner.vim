" Generated from ts-src/engine/scanner/scanner.ts by `npm run build`. Do not edit.

" Runs the scanner over the reader's text.

" Reading the clock at each step would cost more than the step.
let s:STEPS_BETWEEN_CHECKS = 32

" Sets a new scan at the start of the reader's text, or at a start that `startNear()` gave.
function! tagalong#legacy#scanner#scanner#EnterText(scan, language, ...) abort
  let start = get(a:, 1, v:null)
  let from = start isnot v:null ? tagalong#legacy#text#reader#OffsetOf({'row': start.row, 'column': 0}) : 0
  if a:language.script
    call tagalong#legacy#scanner#scan#EnterCode(a:scan, a:language, g:tagalong#legacy#languages#syntaxes#JSX, from)
    return
  endif
  let markup = tagalong#legacy#scanner#scan#EnterMarkup(a:scan, a:language, {'from': from, 'to': g:tagalong#legacy#text#reader#END})
  if (start isnot v:null ? get(start, 'program', v:null) : v:null) is# g:tagalong#legacy#scanner#start#SCRIPT
    let markup.position = tagalong#legacy#scanner#tag#FindRawEnd(markup, 'script', from)
    call tagalong#legacy#scanner#scan#PassCode(a:scan, tagalong#legacy#languages#table#LanguageFor(['jsx']), g:tagalong#legacy#languages#syntaxes#JSX, {'from': from, 'to': markup.position})
  elseif (start isnot v:null ? get(start, 'program', v:null) : v:null) isnot v:null
    call tagalong#legacy#scanner#scan#EnterExpression(a:scan, start.program, from)
  elseif a:language.frontMatter && empty(start isnot v:null ? start.row : v:null) && tagalong#legacy#text#reader#HasAt(0, '---')
    let markup.position = tagalong#legacy#text#reader#Find("\n---", 3, g:tagalong#legacy#text#reader#END)
    call tagalong#legacy#scanner#scan#PassCode(a:scan, tagalong#legacy#languages#table#LanguageFor(['typescript']), g:tagalong#legacy#languages#syntaxes#JSX, {'from': 3, 'to': markup.position})
  endif
endfunction

" Reads on in the top frame, up to the next thing of interest.
function! tagalong#legacy#scanner#scanner#Step(scan, frame) abort
  if a:frame.kind ==# 'markup'
    call tagalong#legacy#scanner#markup#StepInMarkup(a:scan, a:frame)
  elseif a:frame.kind ==# 'tag'
    call tagalong#legacy#scanner#tag#StepInTag(a:scan, a:frame)
  elseif a:frame.kind ==# 'code'
    call tagalong#legacy#scanner#code#StepInCode(a:scan, a:frame)
  elseif a:frame.kind ==# 'template'
    call tagalong#legacy#scanner#javascript#StepInTemplateLiteral(a:scan, a:frame)
  endif
endfunction

" Reads on until it is past an offset, and has finished the tag or template literal that holds that.
function! tagalong#legacy#scanner#scanner#ScanTo(scan, offset) abort
  let frames = a:scan.frames
  let steps = 0
  while len(frames) > 0
    let frame = frames[len(frames) - 1]
    let holds = frame.position >= a:offset
    if holds
      let every = 1
      for item in frames
        let kind = item.kind
        if !(kind ==# 'markup' || kind ==# 'code')
          let every = 0
          break
        endif
      endfor
      let holds = every
    endif
    if holds
      return
    endif
    if (steps % s:STEPS_BETWEEN_CHECKS) == 0
      call tagalong#legacy#text#deadline#CheckDeadline(a:scan.deadline)
    endif
    call tagalong#legacy#scanner#scanner#Step(a:scan, frame)
    let steps += 1
  endwhile
endfunction

" Reads the whole text. The targets ascend. Whole elements that hold none may be passed over, and
" are then missing from the result.
function! tagalong#legacy#scanner#scanner#ScanText(language, targets, deadline) abort
  let scan = tagalong#legacy#scanner#scan#NewScan(a:targets, a:deadline)
  call tagalong#legacy#scanner#scanner#EnterText(scan, a:language)
  call tagalong#legacy#scanner#scanner#ScanTo(scan, 9007199254740991)
  return scan
endfunction
