" Generated from ts-src/emmet/engine/css/properties.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" CSS properties, with their short names and keywords. Earlier rows and keywords win a tie.

let s:COLORS = 'transparent currentcolor red green blue black white yellow orange purple gray grey silver navy teal maroon olive lime aqua fuchsia pink brown gold rgb( rgba( hsl( hsla( oklch('
let s:LINES = 'none solid double dashed dotted hidden groove ridge inset outset'
let s:WIDTHS = 'thin medium thick'
let s:BORDER = s:LINES . ' ' . s:WIDTHS . ' ' . s:COLORS
let s:SIZES = 'auto max-content min-content fit-content none calc( clamp( min( max('
let s:ALIGN = 'center start end flex-end flex-start space-evenly space-between space-around stretch baseline normal auto'
let s:IMAGES = 'none url( linear-gradient( radial-gradient( conic-gradient('
let s:REPEAT = 'no-repeat round repeat repeat-x repeat-y space'
let s:SIDES = 'center top right bottom left'
let s:BOXES = 'border-box padding-box content-box'
let s:EASING = 'ease linear ease-in ease-out ease-in-out step-start step-end cubic-bezier( steps('
let s:TRACKS = 'auto none subgrid minmax( min-content max-content repeat('
let s:BREAKS = 'auto avoid always left right page column'
let s:FILTERS = 'none blur( brightness( contrast( drop-shadow( grayscale( hue-rotate( invert( opacity( saturate( sepia('
let s:BLENDS = 'normal multiply screen overlay darken lighten difference color luminosity'
let s:MARKERS = 'none disc circle square decimal decimal-leading-zero lower-roman upper-roman lower-alpha upper-alpha'
let s:FAMILIES = 'serif sans-serif monospace cursive fantasy system-ui'

" The four rows for `border`, `outline` or the like. The right border's style is `bdrst`: `bdrs` is the
" radius.
function! s:LineRows(name, short) abort
  return [
        \   [a:name . ' ' . a:short, s:BORDER],
        \   [a:name . '-color ' . a:short . 'c', s:COLORS . ' invert'],
        \   [
        \     a:name . '-style ' . a:short . (a:short ==# 'bdr' ? 'st' : 's'),
        \     s:LINES . ' wave dot-dash dot-dot-dash',
        \   ],
        \   [a:name . '-width ' . a:short . 'w', s:WIDTHS],
        \ ]
endfunction

" In `['top t, right r', 'auto']`, two properties each have a short name, and they share the keyword `auto`.
let s:ROWS = ((((([
      \   [
      \     'display d',
      \     'block none flex grid inline inline-block inline-flex inline-grid contents flow-root list-item table inline-table table-cell table-row table-column table-caption table-row-group table-header-group table-footer-group table-column-group subgrid ruby ruby-base ruby-text ruby-base-group ruby-text-group run-in',
      \   ],
      \   ['position pos po', 'relative absolute fixed static sticky'],
      \   [
      \     'top t, right r, bottom b, left l, z-index z, margin m, aspect-ratio ar',
      \     'auto',
      \   ],
      \   ['float fl', 'left right none inline-start inline-end'],
      \   ['clear cl', 'both left right none'],
      \   ['visibility v', 'hidden visible collapse'],
      \   [
      \     'overflow ov, overflow-x ovx, overflow-y ovy',
      \     'hidden visible scroll auto clip',
      \   ],
      \   [
      \     'width w wid, height h, max-width maw, max-height mah, min-width miw, min-height mih',
      \     s:SIZES,
      \   ],
      \   ['inline-size is, block-size bs', s:SIZES],
      \   ['box-sizing bxz bxsz', 'border-box content-box'],
      \   ['box-shadow bxsh', 'none inset ' . s:COLORS],
      \   ['color c, background-color bgc, text-decoration-color', s:COLORS],
      \   [
      \     'cursor cur',
      \     'pointer auto default text move help wait crosshair not-allowed grab grabbing progress zoom-in zoom-out hand',
      \   ],
      \   [
      \     'content cnt ct',
      \     'normal none attr( counter( counters( url( open-quote close-quote no-open-quote no-close-quote',
      \   ],
      \   [
      \     'background bg',
      \     'none ' . s:REPEAT . ' ' . s:SIDES . ' ' . s:IMAGES . ' ' . s:COLORS,
      \   ],
      \   [
      \     'background-image bgi, border-image bdi, list-style-image lisi',
      \     s:IMAGES,
      \   ],
      \   ['background-repeat bgr', s:REPEAT],
      \   [
      \     'background-position bgp, background-position-x bgpx, background-position-y bgpy',
      \     s:SIDES,
      \   ],
      \   ['background-size bgsz bgz', 'auto cover contain'],
      \   ['background-attachment bga', 'fixed scroll local'],
      \   ['background-clip bgcp', s:BOXES . ' text no-clip'],
      \   ['background-origin bgo', s:BOXES],
      \ ] + s:LineRows('border', 'bd')) + [['border-collapse bdcl', 'collapse separate']]) + s:LineRows('outline', 'ol')) + [
      \   ['font f', 'bold italic normal ' . s:FAMILIES],
      \   ['font-size fz fsz', 'small medium large x-small x-large smaller larger'],
      \   ['font-weight fw', 'bold normal bolder lighter'],
      \   ['font-style fs', 'italic normal oblique'],
      \   ['font-family ff', s:FAMILIES],
      \   ['font-variant fv', 'normal small-caps'],
      \   [
      \     'font-stretch fst',
      \     'normal condensed expanded semi-expanded semi-condensed extra-expanded extra-condensed ultra-expanded ultra-condensed',
      \   ],
      \   ['font-display fd', 'auto block swap fallback optional'],
      \   ['font-variation-settings fvs', 'normal initial unset'],
      \   ['line-height lh, letter-spacing lts ls, word-spacing wos', 'normal'],
      \   ['text-align ta', 'left center right justify start end'],
      \   ['text-align-last tal', 'auto left center right'],
      \   ['text-decoration td', 'none underline overline line-through'],
      \   ['text-decoration-style', 'solid double dotted dashed wavy'],
      \   [
      \     'text-emphasis te',
      \     'none dot circle filled open disc before after accent',
      \   ],
      \   ['text-transform tt', 'uppercase lowercase capitalize none'],
      \   [
      \     'text-justify tj',
      \     'auto inter-word inter-character inter-ideograph distribute kashida tibetan',
      \   ],
      \   ['text-overflow tov', 'ellipsis clip'],
      \   ['text-shadow tsh', 'none ' . s:COLORS],
      \   [
      \     'text-wrap tw',
      \     'wrap nowrap balance pretty normal suppress unrestricted',
      \   ],
      \   [
      \     'vertical-align va',
      \     'top middle bottom baseline sub super text-top text-bottom',
      \   ],
      \   ['white-space whs', 'normal nowrap pre pre-wrap pre-line break-spaces'],
      \   [
      \     'white-space-collapse whsc',
      \     'collapse preserve preserve-breaks normal loose keep-all break-all break-strict',
      \   ],
      \   ['word-break wob', 'normal keep-all break-all break-word'],
      \   ['word-wrap wow', 'normal break-word suppress unrestricted'],
      \   ['overflow-wrap ovw', 'normal break-word anywhere'],
      \   [
      \     'writing-mode wm',
      \     'horizontal-tb vertical-rl vertical-lr lr-bt lr-tb rl-bt rl-tb tb-lr tb-rl bt-rl bt-lr',
      \   ],
      \   ['direction dir', 'ltr rtl'], ['hyphens', 'auto manual none'],
      \   ['list-style lis', s:MARKERS . ' inside outside'],
      \   ['list-style-type list', s:MARKERS],
      \   ['list-style-position lisp', 'inside outside'],
      \   ['flex fx', 'auto none'],
      \   ['flex-direction fxd', 'row column row-reverse column-reverse'],
      \   ['flex-wrap fxw', 'wrap nowrap wrap-reverse'],
      \   ['flex-flow fxf', 'row column wrap nowrap row-reverse column-reverse'],
      \   [
      \     'flex-basis fxb',
      \     'auto none content fill fit-content min-content max-content',
      \   ],
      \   [
      \     'justify-content jc, justify-items ji, justify-self js, align-items ai',
      \     s:ALIGN,
      \   ],
      \   [
      \     'align-content ac, align-self as, place-items, place-content, place-self',
      \     s:ALIGN,
      \   ],
      \   [
      \     'grid-template-columns gtc, grid-template-rows gtr, grid-auto-columns gac',
      \     s:TRACKS,
      \   ],
      \   ['grid-auto-rows gar', s:TRACKS],
      \   ['grid-auto-flow gaf', 'row column dense initial unset'],
      \   [
      \     'grid-column gc, grid-column-start gcs, grid-column-end gce, grid-row gr',
      \     'span',
      \   ],
      \   ['grid-row-start grs, grid-row-end gre', 'span'],
      \   ['column-fill colmf', 'auto balance'],
      \   ['column-span colms', 'all none'],
      \ ]) + s:LineRows('column-rule', 'colmr')) + [
      \   [
      \     'transform trf',
      \     'none rotate( scale( translate( skew( translateX( translateY( translateZ( scaleX( scaleY( skewX( skewY( rotateX( rotateY( rotateZ( scaleZ( scale3d( translate3d( matrix(',
      \   ],
      \   ['object-fit of', 'cover contain fill none scale-down'],
      \   ['object-position, transform-origin trfo', s:SIDES],
      \   ['transform-style trfs', 'flat preserve-3d'],
      \   ['transition trs', 'all none ' . s:EASING],
      \   ['transition-property trsp', 'all none'],
      \   [
      \     'animation anim',
      \     'none infinite alternate reverse forwards backwards both ' . s:EASING,
      \   ],
      \   ['animation-name animn, font-size-adjust fza fsza', 'none'],
      \   [
      \     'animation-direction animdir',
      \     'normal reverse alternate alternate-reverse',
      \   ],
      \   ['animation-fill-mode animfm', 'none both forwards backwards'],
      \   ['animation-iteration-count animic', 'infinite'],
      \   ['animation-play-state animps', 'running paused'],
      \   [
      \     'transition-timing-function trstf, animation-timing-function animtf',
      \     s:EASING,
      \   ],
      \   ['appearance ap, pointer-events pe', 'none auto'],
      \   ['backface-visibility bfv', 'hidden visible'],
      \   ['user-select us', 'none text all auto'],
      \   ['resize rsz', 'none both horizontal vertical'],
      \   ['filter fil, backdrop-filter', s:FILTERS],
      \   ['mix-blend-mode, background-blend-mode', s:BLENDS],
      \   ['clip cp', 'auto rect('],
      \   ['clip-path', 'none circle( ellipse( inset( polygon('],
      \   ['table-layout tbl', 'fixed auto'], ['caption-side cps', 'top bottom'],
      \   ['empty-cells ec', 'show hide'],
      \   [
      \     'page-break-before pgbb, page-break-after pgba, page-break-inside pgbi, break-before',
      \     s:BREAKS,
      \   ],
      \   ['break-after, break-inside', s:BREAKS],
      \   ['fill, stroke, accent-color, caret-color', s:COLORS],
      \   ['color-scheme', 'light dark normal'],
      \   ['scroll-behavior', 'smooth auto'],
      \   ['scroll-snap-type', 'none x y both mandatory proximity'],
      \   ['scroll-snap-align', 'start center end none'],
      \   ['overscroll-behavior', 'auto contain none'],
      \   ['container-type', 'inline-size size normal'],
      \   ['isolation', 'isolate auto'],
      \   ['touch-action', 'none manipulation pan-x pan-y'],
      \ ]

" From drafts and old browsers. They come last, so that today's properties win a tie.
let s:DATED = [
      \   ['background-break bgbk', 'continuous bounding-box each-box'],
      \   ['border-break bdbk, border-length bdlen', 'close'],
      \   ['border-fit bdf', 'clip repeat space scale stretch overflow overwrite'],
      \   ['border-corner-image bdci', 'url( continue'],
      \   ['font-effect fef', 'none emboss engrave outline'],
      \   ['font-emphasize fem, font-emphasize-position femp', 'after before'],
      \   ['font-emphasize-style fems', 'none dot disc circle accent'],
      \   ['font-smoothing fsm', 'none antialiased subpixel-antialiased'],
      \   ['orientation ori', 'portrait landscape'],
      \   ['overflow-style', 'auto move marquee panner scrollbar'],
      \   ['text-height th', 'auto max-size font-size text-size'],
      \   ['min-resolution mir', ''],
      \ ]

" With no keywords of their own.
let s:PLAIN = 'padding p, text-indent ti, opacity op opa o, order ord, outline-offset olo, border-radius bdrs br, border-top-left-radius bdtlrs, border-top-right-radius bdtrrs, border-bottom-left-radius bdblrs, border-bottom-right-radius bdbrrs, border-spacing bdsp, flex-grow fxg, flex-shrink fxsh, gap g, row-gap rg, column-gap cg colmg, grid gd, grid-template gt, grid-template-areas gta, grid-area ga, grid-gap gg, grid-row-gap grg, grid-column-gap gcg, columns colm, column-count colmc, column-width colmw, transition-duration trsdu, transition-delay trsde, animation-duration animdur, animation-delay animdel, counter-increment coi, counter-reset cor, quotes q, orphans orp, widows wido, zoom zom zoo'

" With no short name either.
let s:OTHERS = 'all contain container container-name content-visibility font-feature-settings font-kerning font-variant-numeric image-rendering inset inset-block inset-inline line-clamp mask mask-image mask-size max-block-size max-inline-size min-block-size min-inline-size perspective perspective-origin rotate scale scroll-margin scroll-padding scrollbar-color scrollbar-gutter scrollbar-width src stroke-width tab-size text-decoration-line text-decoration-thickness text-rendering text-underline-offset translate unicode-bidi will-change'

function! s:AllRows() abort
  let rows = s:ROWS + [[s:PLAIN, '']]
  for side in ['top', 'right', 'bottom', 'left']
    let letter = strpart(side, 0, 1)
    call add(rows, ['margin-' . side . ' m' . letter, 'auto'])
    call add(rows, ['padding-' . side . ' p' . letter, ''])
    call extend(rows, s:LineRows('border-' . side, 'bd' . letter))
  endfor
  for box in ['margin', 'padding', 'border', 'scroll-padding']
    let keywords = box ==# 'border' ? s:BORDER : 'auto'
    for axis in ['block', 'inline']
      let short = (box ==# 'scroll-padding' ? 'sp' : strpart(box, 0, 1)) . strpart(axis, 0, 1)
      let name = box . '-' . axis
      call add(rows, [
            \   name . ', ' . name . '-start ' . short . 's, ' . name . '-end ' . short . 'e',
            \   keywords,
            \ ])
    endfor
  endfor
  call add(rows, [substitute(s:OTHERS, '\%#=1\C\v ', ', ', 'g'), ''])
  for edge in split('top right bottom left top-left top-right bottom-left bottom-right', '\%#=1\C\V ', 1)
    call add(rows, [
          \   'border-' . edge . '-image bd' . tagalong#legacy#emmet#text#Initials(edge) . 'i',
          \   'url( continue',
          \ ])
  endfor
  return rows + s:DATED
endfunction

let s:properties = []

" Made on first use, since markup has no need of it.
function! tagalong#legacy#emmet#css#properties#AllProperties() abort
  if len(s:properties) > 0
    return s:properties
  endif
  for [names, keywords] in s:AllRows()
    let mapped = []
    for each in split(names, '\%#=1\C\V, ', 1)
      call add(mapped, split(each, '\%#=1\C\V ', 1))
    endfor
    for item in mapped
      let name = get(item, 0, v:null)
      let shortNames = item[1 :]
      call add(s:properties, {'name': name, 'shortNames': shortNames, 'keywords': keywords})
    endfor
  endfor
  return s:properties
endfunction

let &cpoptions = s:cpoptions
