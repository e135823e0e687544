vim9script
# Generated from ts-src/engine/scanner/scanner.ts by `npm run build`. Do not edit.

import '../languages/syntaxes.vim' as from_syntaxes
import '../languages/table.vim' as from_table
import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader
import './code.vim' as from_code
import './javascript.vim' as from_javascript
import './markup.vim' as from_markup
import './scan.vim' as from_scan
import './tag.vim' as from_tag

# Runs the scanner over the reader's text.

# Reading the clock at each step would cost more than the step.
final STEPS_BETWEEN_CHECKS: number = 32

export def EnterText(scan: dict<any>, language: dict<any>)
  if language.script
    tagalong#vim9#scanner#scan#EnterCode(scan, language, from_syntaxes.JSX, 0)
    return
  endif
  final markup: dict<any> = tagalong#vim9#scanner#scan#EnterMarkup(scan, language, {from: 0, to: from_reader.END})
  if language.frontMatter && tagalong#vim9#text#reader#HasAt(0, '---')
    markup.position = tagalong#vim9#text#reader#Find("\n---", 3, from_reader.END)
    tagalong#vim9#scanner#scan#PassCode(scan, tagalong#vim9#languages#table#LanguageFor(['typescript']), from_syntaxes.JSX, {from: 3, to: markup.position})
  endif
enddef

# Reads on in the top frame, up to the next thing of interest.
export def Step(scan: dict<any>, frame: dict<any>)
  if frame.kind == 'markup'
    tagalong#vim9#scanner#markup#StepInMarkup(scan, frame)
  elseif frame.kind == 'tag'
    tagalong#vim9#scanner#tag#StepInTag(scan, frame)
  elseif frame.kind == 'code'
    tagalong#vim9#scanner#code#StepInCode(scan, frame)
  elseif frame.kind == 'template'
    tagalong#vim9#scanner#javascript#StepInTemplateLiteral(scan, frame)
  endif
enddef

# Reads the whole text. The targets ascend. Whole elements that hold none may be passed over, and
# are then missing from the result.
export def ScanText(language: dict<any>, targets: list<number>, deadline: dict<any>): dict<any>
  final scan: dict<any> = tagalong#vim9#scanner#scan#NewScan(targets, deadline)
  final frames: list<dict<any>> = scan.frames
  EnterText(scan, language)
  while len(frames) > 0
    tagalong#vim9#text#deadline#CheckDeadline(deadline)
    var steps: number = 0
    while steps < STEPS_BETWEEN_CHECKS && len(frames) > 0
      Step(scan, frames[len(frames) - 1])
      steps += 1
    endwhile
  endwhile
  return scan
enddef
