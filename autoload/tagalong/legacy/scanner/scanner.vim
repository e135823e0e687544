" Generated from ts-src/engine/scanner/scanner.ts by `npm run build`. Do not edit.

" Runs the scanner over the reader's text.

" Reading the clock at each step would cost more than the step.
let s:STEPS_BETWEEN_CHECKS = 32

function! tagalong#legacy#scanner#scanner#EnterText(scan, language) abort
  if a:language.script
    call tagalong#legacy#scanner#scan#EnterCode(a:scan, a:language, g:tagalong#legacy#languages#syntaxes#JSX, 0)
    return
  endif
  let markup = tagalong#legacy#scanner#scan#EnterMarkup(a:scan, a:language, {'from': 0, 'to': g:tagalong#legacy#text#reader#END})
  if a:language.frontMatter && tagalong#legacy#text#reader#HasAt(0, '---')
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

" Reads the whole text. The targets ascend. Whole elements that hold none may be passed over, and
" are then missing from the result.
function! tagalong#legacy#scanner#scanner#ScanText(language, targets, deadline) abort
  let scan = tagalong#legacy#scanner#scan#NewScan(a:targets, a:deadline)
  let frames = scan.frames
  call tagalong#legacy#scanner#scanner#EnterText(scan, a:language)
  while len(frames) > 0
    call tagalong#legacy#text#deadline#CheckDeadline(a:deadline)
    let steps = 0
    while steps < s:STEPS_BETWEEN_CHECKS && len(frames) > 0
      call tagalong#legacy#scanner#scanner#Step(scan, frames[len(frames) - 1])
      let steps += 1
    endwhile
  endwhile
  return scan
endfunction
