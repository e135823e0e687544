" Generated from ts-src/emmet/editor/tagless.ts by `npm run build`. Do not edit.

" The leader's keys for text with no tags: a whole buffer, a `<style>` or a Pug `<template>`.

let s:EMPTY_VALUE = '\v"\zs"|''\zs''|\(\zs\)|: \zs;'

function! tagalong#emmet#editor#tagless#MoveToEmptyValue(forward) abort
  if search(s:EMPTY_VALUE, a:forward ? 'W' : 'bW') == 0
    call tagalong#editor#messages#Warn('no ' . (a:forward ? 'next' : 'previous') . ' edit point')
  endif
endfunction

function! tagalong#emmet#editor#tagless#CommentSelectedLines() abort
  call tagalong#emmet#editor#commands#Perform('comment', '', tagalong#elements#editor#selection#SelectedLines())
endfunction

" In a Pug `<template>`, acts on the Pug. In a `<style>`, only `comment` acts on the CSS, which has no
" elements. Anything else, and any command with a count, acts on an element of the page.
function! tagalong#emmet#editor#tagless#RunInPage(command, count) abort
  let embedded = a:count == 0 ? get(tagalong#emmet#editor#plan#Plan({'action': 'find-embedded'}), 'found', v:null) : v:null
  if embedded is# 'pug' || !empty(embedded) && a:command ==# 'comment'
    call tagalong#emmet#editor#commands#Perform(a:command, '')
  else
    call tagalong#elements#editor#commands#Run(a:command, a:count)
  endif
endfunction

function! tagalong#emmet#editor#tagless#CommentSelectionInPage() abort
  if !empty(get(tagalong#emmet#editor#plan#Plan({'action': 'find-embedded'}, '', tagalong#elements#editor#selection#SelectedLines()), 'found', v:null))
    call tagalong#emmet#editor#tagless#CommentSelectedLines()
  else
    call tagalong#elements#editor#commands#CommentSelection()
  endif
endfunction
