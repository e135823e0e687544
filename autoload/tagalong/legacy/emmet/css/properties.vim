" Generated from ts-src/emmet/engine/css/properties.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

let s:COLORS = 'transparent currentcolor red green blue black white yellow orange purple gray grey silver navy teal maroon olive lime aqua fuchsia pink brown gold rgb( rgba( hsl( hsla( oklch('
let s:LINES = 'none solid dashed dotted double hidden groove ridge inset outset'
let s:WIDTHS = 'thin medium thick'
let s:BORDER = s:LINES . ' ' . s:WIDTHS . ' ' . s:COLORS
let s:SIZES = 'auto max-content min-content fit-content none calc( clamp( min( max('
let s:OVERFLOW = 'hidden visible scroll auto clip'
let s:ALIGN = 'center start end flex-start flex-end space-between space-around space-evenly stretch baseline normal'
let s:IMAGES = 'none url( linear-gradient( radial-gradient( conic-gradient('
let s:REPEAT = 'no-repeat repeat repeat-x repeat-y space round'
let s:SIDES = 'center top right bottom left'
let s:BOXES = 'border-box padding-box content-box'
let s:EASING = 'ease linear ease-in ease-out ease-in-out step-start step-end cubic-bezier( steps('
let s:TRACKS = 'auto none subgrid min-content max-content repeat( minmax('
let s:BREAKS = 'auto avoid always left right page column'
let s:FILTERS = 'none blur( brightness( contrast( drop-shadow( grayscale( hue-rotate( invert( opacity( saturate( sepia('
let s:BLENDS = 'normal multiply screen overlay darken lighten difference color luminosity'
let s:MARKERS = 'none disc circle square decimal decimal-leading-zero lower-roman upper-roman lower-alpha upper-alpha'
let s:FAMILIES = 'serif sans-serif monospace cursive fantasy system-ui'

let s:ROWS = [
      \   [
      \     'display d',
      \     'none block flex grid inline inline-block inline-flex inline-grid contents flow-root list-item table inline-table table-cell table-row table-column table-caption table-row-group table-header-group table-footer-group table-column-group',
      \   ],
      \   ['position pos po', 'relative absolute fixed static sticky'],
      \   ['top t', 'auto'], ['right r', 'auto'], ['bottom b', 'auto'],
      \   ['left l', 'auto'], ['z-index z', 'auto'],
      \   ['float fl', 'left right none inline-start inline-end'],
      \   ['clear cl', 'both left right none'],
      \   ['visibility v', 'hidden visible collapse'],
      \   ['overflow ov', s:OVERFLOW], ['overflow-x ovx', s:OVERFLOW],
      \   ['overflow-y ovy', s:OVERFLOW], ['width w wid', s:SIZES],
      \   ['height h', s:SIZES], ['max-width maw', s:SIZES],
      \   ['max-height mah', s:SIZES], ['min-width miw', s:SIZES],
      \   ['min-height mih', s:SIZES], ['inline-size is', s:SIZES],
      \   ['block-size bs', s:SIZES], ['aspect-ratio ar', 'auto'],
      \   ['box-sizing bxz bxsz', 'border-box content-box'],
      \   ['box-shadow bxsh', 'none inset ' . s:COLORS], ['margin m', 'auto'],
      \   ['padding p', ''], ['color c', s:COLORS], ['opacity op opa o', ''],
      \   [
      \     'cursor cur',
      \     'pointer auto default text move help wait crosshair not-allowed grab grabbing progress zoom-in zoom-out',
      \   ],
      \   [
      \     'content cnt ct',
      \     'normal none open-quote close-quote attr( counter( url(',
      \   ],
      \   [
      \     'background bg',
      \     s:IMAGES . ' ' . s:REPEAT . ' ' . s:SIDES . ' ' . s:COLORS,
      \   ],
      \   ['background-color bgc', s:COLORS], ['background-image bgi', s:IMAGES],
      \   ['background-repeat bgr', s:REPEAT],
      \   ['background-position bgp', s:SIDES],
      \   ['background-position-x bgpx', s:SIDES],
      \   ['background-position-y bgpy', s:SIDES],
      \   ['background-size bgsz bgz', 'auto cover contain'],
      \   ['background-attachment bga', 'fixed scroll local'],
      \   ['background-clip bgcp', s:BOXES . ' text'],
      \   ['background-origin bgo', s:BOXES], ['background-blend-mode', s:BLENDS],
      \   ['border bd', s:BORDER], ['border-color bdc', s:COLORS],
      \   ['border-style bds', s:LINES], ['border-width bdw', s:WIDTHS],
      \   ['border-radius bdrs br', ''], ['border-top-left-radius bdtlrs', ''],
      \   ['border-top-right-radius bdtrrs', ''],
      \   ['border-bottom-left-radius bdblrs', ''],
      \   ['border-bottom-right-radius bdbrrs', ''],
      \   ['border-collapse bdcl', 'collapse separate'],
      \   ['border-spacing bdsp', ''], ['border-image bdi', s:IMAGES],
      \   ['outline ol', s:BORDER], ['outline-color olc', s:COLORS],
      \   ['outline-style ols', s:LINES], ['outline-width olw', s:WIDTHS],
      \   ['outline-offset olo', ''],
      \   ['font f', 'bold italic normal ' . s:FAMILIES],
      \   ['font-size fz fsz', 'small medium large x-small x-large smaller larger'],
      \   ['font-weight fw', 'bold normal bolder lighter'],
      \   ['font-style fs', 'italic normal oblique'],
      \   ['font-family ff', s:FAMILIES],
      \   ['font-variant fv', 'normal small-caps'],
      \   [
      \     'font-stretch fst',
      \     'normal condensed expanded semi-condensed semi-expanded',
      \   ],
      \   ['font-display fd', 'auto block swap fallback optional'],
      \   ['font-size-adjust fza fsza', 'none'],
      \   ['font-variation-settings fvs', 'normal'], ['line-height lh', 'normal'],
      \   ['letter-spacing lts ls', 'normal'], ['word-spacing wos', 'normal'],
      \   ['text-align ta', 'left center right justify start end'],
      \   ['text-align-last', 'auto left center right'],
      \   ['text-decoration td', 'none underline overline line-through'],
      \   ['text-decoration-color', s:COLORS],
      \   ['text-decoration-style', 'solid double dotted dashed wavy'],
      \   ['text-emphasis te', 'none dot circle filled open'],
      \   ['text-transform tt', 'uppercase lowercase capitalize none'],
      \   ['text-indent ti', ''],
      \   ['text-justify tj', 'auto inter-word inter-character'],
      \   ['text-overflow tov', 'ellipsis clip'],
      \   ['text-shadow tsh', 'none ' . s:COLORS],
      \   ['text-wrap tw', 'wrap nowrap balance pretty'],
      \   [
      \     'vertical-align va',
      \     'top middle bottom baseline sub super text-top text-bottom',
      \   ],
      \   ['white-space whs', 'normal nowrap pre pre-wrap pre-line break-spaces'],
      \   ['white-space-collapse whsc', 'collapse preserve preserve-breaks'],
      \   ['word-break wob', 'normal keep-all break-all break-word'],
      \   ['word-wrap wow', 'normal break-word'],
      \   ['overflow-wrap ovw', 'normal break-word anywhere'],
      \   ['writing-mode wm', 'horizontal-tb vertical-rl vertical-lr'],
      \   ['direction dir', 'ltr rtl'], ['hyphens', 'auto manual none'],
      \   ['list-style lis', s:MARKERS . ' inside outside'],
      \   ['list-style-type list', s:MARKERS],
      \   ['list-style-position lisp', 'inside outside'],
      \   ['list-style-image lisi', s:IMAGES], ['flex fx', 'auto none'],
      \   ['flex-direction fxd', 'row column row-reverse column-reverse'],
      \   ['flex-wrap fxw', 'wrap nowrap wrap-reverse'],
      \   ['flex-flow fxf', 'row column wrap nowrap row-reverse column-reverse'],
      \   ['flex-grow fxg', ''], ['flex-shrink fxsh', ''],
      \   ['flex-basis fxb', 'content ' . s:SIZES], ['order ord', ''],
      \   ['justify-content jc', s:ALIGN], ['justify-items ji', s:ALIGN],
      \   ['justify-self js', s:ALIGN], ['align-items ai', s:ALIGN],
      \   ['align-content ac', s:ALIGN], ['align-self as', s:ALIGN],
      \   ['place-items', s:ALIGN], ['place-content', s:ALIGN],
      \   ['place-self', s:ALIGN], ['gap g', ''], ['row-gap rg', ''],
      \   ['column-gap cg colmg', ''], ['grid gd', ''], ['grid-template gt', ''],
      \   ['grid-template-columns gtc', s:TRACKS],
      \   ['grid-template-rows gtr', s:TRACKS], ['grid-template-areas gta', ''],
      \   ['grid-auto-columns gac', s:TRACKS], ['grid-auto-rows gar', s:TRACKS],
      \   ['grid-auto-flow gaf', 'row column dense'], ['grid-area ga', ''],
      \   ['grid-column gc', 'span'], ['grid-column-start gcs', 'span'],
      \   ['grid-column-end gce', 'span'], ['grid-row gr', 'span'],
      \   ['grid-row-start grs', 'span'], ['grid-row-end gre', 'span'],
      \   ['grid-gap gg', ''], ['grid-row-gap grg', ''],
      \   ['grid-column-gap gcg', ''], ['columns colm', ''],
      \   ['column-count colmc', ''], ['column-width colmw', ''],
      \   ['column-fill colmf', 'auto balance'],
      \   ['column-span colms', 'all none'], ['column-rule colmr', s:BORDER],
      \   ['column-rule-color colmrc', s:COLORS],
      \   ['column-rule-style colmrs', s:LINES],
      \   ['column-rule-width colmrw', s:WIDTHS],
      \   [
      \     'transform trf',
      \     'none rotate( scale( translate( skew( translateX( translateY( translateZ( scaleX( scaleY( skewX( skewY( rotateX( rotateY( translate3d( matrix(',
      \   ],
      \   ['transform-origin trfo', s:SIDES],
      \   ['transform-style trfs', 'flat preserve-3d'],
      \   ['transition trs', 'all none ' . s:EASING],
      \   ['transition-property trsp', 'all none'],
      \   ['transition-duration trsdu', ''], ['transition-delay trsde', ''],
      \   ['transition-timing-function trstf', s:EASING],
      \   [
      \     'animation anim',
      \     'none infinite alternate reverse forwards backwards both ' . s:EASING,
      \   ],
      \   ['animation-name animn', 'none'], ['animation-duration animdur', ''],
      \   ['animation-delay animdel', ''],
      \   [
      \     'animation-direction animdir',
      \     'normal reverse alternate alternate-reverse',
      \   ],
      \   ['animation-fill-mode animfm', 'none forwards backwards both'],
      \   ['animation-iteration-count animic', 'infinite'],
      \   ['animation-play-state animps', 'running paused'],
      \   ['animation-timing-function animtf', s:EASING],
      \   ['appearance ap', 'none auto'],
      \   ['backface-visibility bfv', 'hidden visible'],
      \   ['user-select us', 'none text all auto'],
      \   ['pointer-events pe', 'none auto'],
      \   ['resize rsz', 'none both horizontal vertical'],
      \   ['object-fit of', 'cover contain fill none scale-down'],
      \   ['object-position', s:SIDES], ['filter', s:FILTERS],
      \   ['backdrop-filter', s:FILTERS], ['mix-blend-mode', s:BLENDS],
      \   ['clip cp', 'auto rect('],
      \   ['clip-path', 'none circle( ellipse( inset( polygon('],
      \   ['table-layout tbl', 'fixed auto'], ['caption-side cps', 'top bottom'],
      \   ['empty-cells ec', 'show hide'], ['counter-increment coi', ''],
      \   ['counter-reset cor', ''], ['quotes q', ''],
      \   ['page-break-before pgbb', s:BREAKS],
      \   ['page-break-after pgba', s:BREAKS],
      \   ['page-break-inside pgbi', s:BREAKS], ['break-before', s:BREAKS],
      \   ['break-after', s:BREAKS], ['break-inside', s:BREAKS],
      \   ['orphans orp', ''], ['widows wido', ''], ['zoom zom zoo', ''],
      \   ['fill', s:COLORS], ['stroke', s:COLORS], ['accent-color', s:COLORS],
      \   ['caret-color', s:COLORS], ['color-scheme', 'light dark normal'],
      \   ['scroll-behavior', 'smooth auto'],
      \   ['scroll-snap-type', 'none x y both mandatory proximity'],
      \   ['scroll-snap-align', 'start center end none'],
      \   ['overscroll-behavior', 'auto contain none'],
      \   ['container-type', 'inline-size size normal'],
      \   ['isolation', 'isolate auto'],
      \   ['touch-action', 'none manipulation pan-x pan-y'],
      \ ]

" With no short name and no keywords of their own.
let s:OTHERS = 'all contain container container-name content-visibility font-feature-settings font-kerning font-variant-numeric image-rendering inset inset-block inset-inline line-clamp mask mask-image mask-size max-block-size max-inline-size min-block-size min-inline-size perspective perspective-origin rotate scale scroll-margin scroll-padding scrollbar-color scrollbar-gutter scrollbar-width src stroke-width tab-size text-decoration-line text-decoration-thickness text-rendering text-underline-offset translate unicode-bidi will-change'

function! s:AllRows() abort
  let rows = copy(s:ROWS)
  for side in ['top', 'right', 'bottom', 'left']
    let letter = strpart(side, 0, 1)
    call add(rows, ['margin-' . side . ' m' . letter, 'auto'])
    call add(rows, ['padding-' . side . ' p' . letter, ''])
    call add(rows, ['border-' . side . ' bd' . letter, s:BORDER])
    call add(rows, ['border-' . side . '-color bd' . letter . 'c', s:COLORS])
    call add(rows, ['border-' . side . '-width bd' . letter . 'w', s:WIDTHS])
    " `bdrs` is the radius.
    call add(rows, [
          \   'border-' . side . '-style bd' . letter . (letter ==# 'r' ? 'st' : 's'),
          \   s:LINES,
          \ ])
  endfor
  for box in ['margin', 'padding', 'border', 'scroll-padding']
    let keywords = box ==# 'border' ? s:BORDER : 'auto'
    for axis in ['block', 'inline']
      let short = (box ==# 'scroll-padding' ? 'sp' : strpart(box, 0, 1)) . strpart(axis, 0, 1)
      call add(rows, [box . '-' . axis, keywords])
      call add(rows, [box . '-' . axis . '-start ' . short . 's', keywords])
      call add(rows, [box . '-' . axis . '-end ' . short . 'e', keywords])
    endfor
  endfor
  for name in split(s:OTHERS, '\%#=1\C\V ', 1)
    call add(rows, [name, ''])
  endfor
  return rows
endfunction

let s:properties = []

" Made on first use, since markup has no need of it.
function! tagalong#legacy#emmet#css#properties#AllProperties() abort
  if len(s:properties) > 0
    return s:properties
  endif
  for [names, keywords] in s:AllRows()
    let whole = split(names, '\%#=1\C\V ', 1)
    let name = get(whole, 0, v:null)
    let shortNames = whole[1 :]
    call add(s:properties, {'name': name, 'shortNames': shortNames, 'keywords': keywords})
  endfor
  return s:properties
endfunction

let &cpoptions = s:cpoptions
