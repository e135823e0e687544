vim9script
# Generated from ts-src/engine/scanner.ts by `npm run build`. Do not edit.

import './code.vim' as code
import './deadline.vim' as deadline
import './frames.vim' as frames
import './javascript.vim' as javascript
import './languages.vim' as languages
import './markup.vim' as markup_vim
import './nesting.vim' as nesting
import './old_text.vim' as old_text
import './reader.vim' as reader
import './skip.vim' as skip
import './syntaxes.vim' as syntaxes
import './tag.vim' as tag

# Runs the scanner over the reader's text, until the tags at some spots have their partners.

# How many of the sought tags are known to be settled.
var settledCount: number = 0

def IsSettled(frame: dict<any>): bool
  # Inside a tag or a string, a sought tag may be unfinished or not yet read.
  if len(frames.frames) > 1 || frames.NextSpot(frame.position) < reader.END
    return false
  endif
  # A later branch may close an element again.
  if frame.kind == 'markup' && len(frame.nest.conditionals) > 0
    return false
  endif
  while settledCount < len(tag.soughtTags) && !tag.soughtTags[settledCount].pending
    settledCount += 1
  endwhile
  return settledCount == len(tag.soughtTags)
enddef

def EnterText(language: dict<any>, from: number, extent: string)
  if language.script
    frames.EnterCode(language, syntaxes.JSX, from, reader.END, -1)
    return
  endif
  final markup: dict<any> = frames.EnterMarkup(language, from, reader.END, -1)
  markup.nest.partial = extent == 'partial'
  if language.frontMatter && reader.HasAt(0, '---')
    const close: number = reader.Find("\n---", 3, reader.END)
    frames.PassCode(markup, languages.LanguageFor(['typescript']), syntaxes.JSX, 3, close, close)
  endif
enddef

export def Scan(language: dict<any>, from: number, spots: list<number>, extent: string)
  nesting.ForgetTags()
  tag.ForgetSoughtTags()
  frames.ResetFrames(spots)
  skip.ResetSkipping()
  settledCount = 0
  EnterText(language, from, extent)
  while len(frames.frames) > 0
    deadline.Tick()
    final frame: dict<any> = frames.frames[len(frames.frames) - 1]
    if extent != 'whole' && IsSettled(frame)
      return
    endif
    if frame.kind == 'markup'
      markup_vim.StepInMarkup(frame)
    elseif frame.kind == 'tag'
      tag.StepInTag(frame)
    elseif frame.kind == 'code'
      code.StepInCode(frame)
    else
      javascript.StepInTemplateLiteral(frame)
    endif
  endwhile
enddef

# Lets go of the text and its tags, so that no copy outlives a request.
export def ReleaseText()
  old_text.SetHunks([])
  reader.OpenReader(0)
  nesting.ForgetTags()
  tag.ForgetSoughtTags()
  frames.ResetFrames([])
enddef
