vim9script
# Generated from ts-src/engine/scanner/scanner.ts by `npm run build`. Do not edit.

import '../languages/syntaxes.vim' as from_syntaxes
import '../languages/table.vim' as from_table
import '../runtime/library.vim' as from_library
import '../text/deadline.vim' as from_deadline
import '../text/reader.vim' as from_reader
import './code.vim' as from_code
import './javascript.vim' as from_javascript
import './markup.vim' as from_markup
import './scan.vim' as from_scan
import './start.vim' as from_start
import './tag.vim' as from_tag

# Runs the scanner over the reader's text.

# Reading the clock at each step would cost more than the step.
final STEPS_BETWEEN_CHECKS: number = 32

# Sets a new scan at the start of the reader's text, or at a start that `startNear()` gave.
export def EnterText(scan: dict<any>, language: dict<any>, start: any = null)
  final from: number = start != null ? tagalong#vim9#text#reader#OffsetOf({row: start.row, column: 0}) : 0
  if language.script
    tagalong#vim9#scanner#scan#EnterCode(scan, language, from_syntaxes.JSX, from)
    return
  endif
  final markup: dict<any> = tagalong#vim9#scanner#scan#EnterMarkup(scan, language, {from: from, to: from_reader.END})
  if tagalong#vim9#runtime#library#IsSame(start != null ? get(start, 'program', null) : null, from_start.SCRIPT)
    markup.position = tagalong#vim9#scanner#tag#FindRawEnd(markup, 'script', from)
    tagalong#vim9#scanner#scan#PassCode(scan, tagalong#vim9#languages#table#LanguageFor(['jsx']), from_syntaxes.JSX, {from: from, to: markup.position})
  elseif (start != null ? get(start, 'program', null) : null) != null
    tagalong#vim9#scanner#scan#EnterExpression(scan, start.program, from)
  elseif language.frontMatter && empty(start != null ? start.row : null) && tagalong#vim9#text#reader#HasAt(0, '---')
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

# Reads on until it is past an offset, and has finished the tag or template literal that holds that.
export def ScanTo(scan: dict<any>, offset: number)
  final frames: list<dict<any>> = scan.frames
  var steps: number = 0
  while len(frames) > 0
    final frame: dict<any> = frames[len(frames) - 1]
    var holds: bool = frame.position >= offset
    if holds
      var every: bool = true
      for item: dict<any> in frames
        var kind: string = item.kind
        if !(kind == 'markup' || kind == 'code')
          every = false
          break
        endif
      endfor
      holds = every
    endif
    if holds
      return
    endif
    if (steps % STEPS_BETWEEN_CHECKS) == 0
      tagalong#vim9#text#deadline#CheckDeadline(scan.deadline)
    endif
    Step(scan, frame)
    steps += 1
  endwhile
enddef

# Reads the whole text. The targets ascend. Whole elements that hold none may be passed over, and
# are then missing from the result.
export def ScanText(language: dict<any>, targets: list<number>, deadline: dict<any>): dict<any>
  final scan: dict<any> = tagalong#vim9#scanner#scan#NewScan(targets, deadline)
  EnterText(scan, language)
  ScanTo(scan, 9007199254740991)
  return scan
enddef
