vim9script
# Generated from ts-src/engine/rename/difference.ts by `npm run build`. Do not edit.

# Narrows a long text to what an edit changed, since patterns are slow and comparisons are not.

# How much is kept on either side of a difference. A shorter text is compared whole.
export final MARGIN: number = 2000

# How many bytes two texts of one length share at their starts or ends, or a little less. Vim copies
# a text to slice it, so each step keeps only the half that is in doubt.
def SharedLength(one: string, other: string, atEnd: bool): number
  final half: number = strlen(one) / 2
  if half * 4 < MARGIN
    return 0
  endif
  final near: number = atEnd ? strlen(one) - half : 0
  final left: string = strpart(one, near, near + half - near)
  final right: string = strpart(other, near, near + half - near)
  if left != right
    return SharedLength(left, right, atEnd)
  endif
  final far: number = atEnd ? near - half : half
  return half + SharedLength(strpart(one, far, far + half - far), strpart(other, far, far + half - far), atEnd)
enddef

# The range of the old text that holds every difference, from one `<` to another. @rare
export def DifferingRange(before: string, after: string): dict<any>
  final shorter: number = min([strlen(before), strlen(after)])
  final prefix: number = SharedLength(strpart(before, 0, shorter), strpart(after, 0, shorter), false)
  final rest: number = shorter - prefix
  final oldEnd: string = strpart(before, strlen(before) - rest)
  final suffix: number = SharedLength(oldEnd, strpart(after, strlen(after) - rest), true)
  final start: number = strridx(strpart(before, 0, max([0, prefix - MARGIN])), '<')
  final end: number = stridx(before, '<', strlen(before) - suffix + MARGIN)
  return {from: max([0, start]), to: end < 0 ? strlen(before) : end}
enddef

# @rare
export def SharedEnds(one: string, other: string): dict<number>
  final most: number = min([strlen(one), strlen(other)])
  var start: number = 0
  var end: number = 0
  while start < most && strpart(one, start, 1) == strpart(other, start, 1)
    start += 1
  endwhile
  while start + end < most && strpart(one, strlen(one) - end - 1, 1) == strpart(other, strlen(other) - end - 1, 1)
    end += 1
  endwhile
  return {start: start, end: end}
enddef

# Whether a name is another with one run of characters left out.
export def IsCutShort(was: string, is_: string): bool
  if strlen(is_) >= strlen(was)
    return false
  endif
  final shared: dict<number> = call('tagalong#vim9#rename#difference#SharedEnds', [was, is_])
  return shared.start + shared.end == strlen(is_)
enddef
