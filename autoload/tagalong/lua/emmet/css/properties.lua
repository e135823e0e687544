-- Generated from ts-src/emmet/engine/css/properties.ts by `npm run build`. Do not edit.
local require = ...
local ____native = require("runtime/primitives")
local ____exports = {}
local COLORS = "transparent currentcolor red green blue black white yellow orange purple gray grey silver navy teal maroon olive lime aqua fuchsia pink brown gold rgb( rgba( hsl( hsla( oklch("
local LINES = "none solid dashed dotted double hidden groove ridge inset outset"
local WIDTHS = "thin medium thick"
local BORDER = LINES .. " " .. WIDTHS .. " " .. COLORS
local SIZES = "auto max-content min-content fit-content none calc( clamp( min( max("
local OVERFLOW = "hidden visible scroll auto clip"
local ALIGN = "center start end flex-start flex-end space-between space-around space-evenly stretch baseline normal"
local IMAGES = "none url( linear-gradient( radial-gradient( conic-gradient("
local REPEAT = "no-repeat repeat repeat-x repeat-y space round"
local SIDES = "center top right bottom left"
local BOXES = "border-box padding-box content-box"
local EASING = "ease linear ease-in ease-out ease-in-out step-start step-end cubic-bezier( steps("
local TRACKS = "auto none subgrid min-content max-content repeat( minmax("
local BREAKS = "auto avoid always left right page column"
local FILTERS = "none blur( brightness( contrast( drop-shadow( grayscale( hue-rotate( invert( opacity( saturate( sepia("
local BLENDS = "normal multiply screen overlay darken lighten difference color luminosity"
local MARKERS = "none disc circle square decimal decimal-leading-zero lower-roman upper-roman lower-alpha upper-alpha"
local FAMILIES = "serif sans-serif monospace cursive fantasy system-ui"
local ROWS = {
    {
        "display d",
        "none block flex grid inline inline-block inline-flex inline-grid contents flow-root list-item table inline-table table-cell table-row table-column table-caption table-row-group table-header-group table-footer-group table-column-group"
    },
    {"position pos po", "relative absolute fixed static sticky"},
    {"top t", "auto"},
    {"right r", "auto"},
    {"bottom b", "auto"},
    {"left l", "auto"},
    {"z-index z", "auto"},
    {"float fl", "left right none inline-start inline-end"},
    {"clear cl", "both left right none"},
    {"visibility v", "hidden visible collapse"},
    {"overflow ov", OVERFLOW},
    {"overflow-x ovx", OVERFLOW},
    {"overflow-y ovy", OVERFLOW},
    {"width w wid", SIZES},
    {"height h", SIZES},
    {"max-width maw", SIZES},
    {"max-height mah", SIZES},
    {"min-width miw", SIZES},
    {"min-height mih", SIZES},
    {"inline-size is", SIZES},
    {"block-size bs", SIZES},
    {"aspect-ratio ar", "auto"},
    {"box-sizing bxz bxsz", "border-box content-box"},
    {"box-shadow bxsh", "none inset " .. COLORS},
    {"margin m", "auto"},
    {"padding p", ""},
    {"color c", COLORS},
    {"opacity op opa o", ""},
    {"cursor cur", "pointer auto default text move help wait crosshair not-allowed grab grabbing progress zoom-in zoom-out"},
    {"content cnt ct", "normal none open-quote close-quote attr( counter( url("},
    {"background bg", IMAGES .. " " .. REPEAT .. " " .. SIDES .. " " .. COLORS},
    {"background-color bgc", COLORS},
    {"background-image bgi", IMAGES},
    {"background-repeat bgr", REPEAT},
    {"background-position bgp", SIDES},
    {"background-position-x bgpx", SIDES},
    {"background-position-y bgpy", SIDES},
    {"background-size bgsz bgz", "auto cover contain"},
    {"background-attachment bga", "fixed scroll local"},
    {"background-clip bgcp", BOXES .. " text"},
    {"background-origin bgo", BOXES},
    {"background-blend-mode", BLENDS},
    {"border bd", BORDER},
    {"border-color bdc", COLORS},
    {"border-style bds", LINES},
    {"border-width bdw", WIDTHS},
    {"border-radius bdrs br", ""},
    {"border-top-left-radius bdtlrs", ""},
    {"border-top-right-radius bdtrrs", ""},
    {"border-bottom-left-radius bdblrs", ""},
    {"border-bottom-right-radius bdbrrs", ""},
    {"border-collapse bdcl", "collapse separate"},
    {"border-spacing bdsp", ""},
    {"border-image bdi", IMAGES},
    {"outline ol", BORDER},
    {"outline-color olc", COLORS},
    {"outline-style ols", LINES},
    {"outline-width olw", WIDTHS},
    {"outline-offset olo", ""},
    {"font f", "bold italic normal " .. FAMILIES},
    {"font-size fz fsz", "small medium large x-small x-large smaller larger"},
    {"font-weight fw", "bold normal bolder lighter"},
    {"font-style fs", "italic normal oblique"},
    {"font-family ff", FAMILIES},
    {"font-variant fv", "normal small-caps"},
    {"font-stretch fst", "normal condensed expanded semi-condensed semi-expanded"},
    {"font-display fd", "auto block swap fallback optional"},
    {"font-size-adjust fza fsza", "none"},
    {"font-variation-settings fvs", "normal"},
    {"line-height lh", "normal"},
    {"letter-spacing lts ls", "normal"},
    {"word-spacing wos", "normal"},
    {"text-align ta", "left center right justify start end"},
    {"text-align-last", "auto left center right"},
    {"text-decoration td", "none underline overline line-through"},
    {"text-decoration-color", COLORS},
    {"text-decoration-style", "solid double dotted dashed wavy"},
    {"text-emphasis te", "none dot circle filled open"},
    {"text-transform tt", "uppercase lowercase capitalize none"},
    {"text-indent ti", ""},
    {"text-justify tj", "auto inter-word inter-character"},
    {"text-overflow tov", "ellipsis clip"},
    {"text-shadow tsh", "none " .. COLORS},
    {"text-wrap tw", "wrap nowrap balance pretty"},
    {"vertical-align va", "top middle bottom baseline sub super text-top text-bottom"},
    {"white-space whs", "normal nowrap pre pre-wrap pre-line break-spaces"},
    {"white-space-collapse whsc", "collapse preserve preserve-breaks"},
    {"word-break wob", "normal keep-all break-all break-word"},
    {"word-wrap wow", "normal break-word"},
    {"overflow-wrap ovw", "normal break-word anywhere"},
    {"writing-mode wm", "horizontal-tb vertical-rl vertical-lr"},
    {"direction dir", "ltr rtl"},
    {"hyphens", "auto manual none"},
    {"list-style lis", MARKERS .. " inside outside"},
    {"list-style-type list", MARKERS},
    {"list-style-position lisp", "inside outside"},
    {"list-style-image lisi", IMAGES},
    {"flex fx", "auto none"},
    {"flex-direction fxd", "row column row-reverse column-reverse"},
    {"flex-wrap fxw", "wrap nowrap wrap-reverse"},
    {"flex-flow fxf", "row column wrap nowrap row-reverse column-reverse"},
    {"flex-grow fxg", ""},
    {"flex-shrink fxsh", ""},
    {"flex-basis fxb", "content " .. SIZES},
    {"order ord", ""},
    {"justify-content jc", ALIGN},
    {"justify-items ji", ALIGN},
    {"justify-self js", ALIGN},
    {"align-items ai", ALIGN},
    {"align-content ac", ALIGN},
    {"align-self as", ALIGN},
    {"place-items", ALIGN},
    {"place-content", ALIGN},
    {"place-self", ALIGN},
    {"gap g", ""},
    {"row-gap rg", ""},
    {"column-gap cg colmg", ""},
    {"grid gd", ""},
    {"grid-template gt", ""},
    {"grid-template-columns gtc", TRACKS},
    {"grid-template-rows gtr", TRACKS},
    {"grid-template-areas gta", ""},
    {"grid-auto-columns gac", TRACKS},
    {"grid-auto-rows gar", TRACKS},
    {"grid-auto-flow gaf", "row column dense"},
    {"grid-area ga", ""},
    {"grid-column gc", "span"},
    {"grid-column-start gcs", "span"},
    {"grid-column-end gce", "span"},
    {"grid-row gr", "span"},
    {"grid-row-start grs", "span"},
    {"grid-row-end gre", "span"},
    {"grid-gap gg", ""},
    {"grid-row-gap grg", ""},
    {"grid-column-gap gcg", ""},
    {"columns colm", ""},
    {"column-count colmc", ""},
    {"column-width colmw", ""},
    {"column-fill colmf", "auto balance"},
    {"column-span colms", "all none"},
    {"column-rule colmr", BORDER},
    {"column-rule-color colmrc", COLORS},
    {"column-rule-style colmrs", LINES},
    {"column-rule-width colmrw", WIDTHS},
    {
        "transform trf",
        "none rotate( scale( translate( skew( translateX( translateY( translateZ( scaleX( scaleY( skewX( skewY( rotateX( rotateY( translate3d( matrix("
    },
    {"transform-origin trfo", SIDES},
    {"transform-style trfs", "flat preserve-3d"},
    {"transition trs", "all none " .. EASING},
    {"transition-property trsp", "all none"},
    {"transition-duration trsdu", ""},
    {"transition-delay trsde", ""},
    {"transition-timing-function trstf", EASING},
    {"animation anim", "none infinite alternate reverse forwards backwards both " .. EASING},
    {"animation-name animn", "none"},
    {"animation-duration animdur", ""},
    {"animation-delay animdel", ""},
    {"animation-direction animdir", "normal reverse alternate alternate-reverse"},
    {"animation-fill-mode animfm", "none forwards backwards both"},
    {"animation-iteration-count animic", "infinite"},
    {"animation-play-state animps", "running paused"},
    {"animation-timing-function animtf", EASING},
    {"appearance ap", "none auto"},
    {"backface-visibility bfv", "hidden visible"},
    {"user-select us", "none text all auto"},
    {"pointer-events pe", "none auto"},
    {"resize rsz", "none both horizontal vertical"},
    {"object-fit of", "cover contain fill none scale-down"},
    {"object-position", SIDES},
    {"filter", FILTERS},
    {"backdrop-filter", FILTERS},
    {"mix-blend-mode", BLENDS},
    {"clip cp", "auto rect("},
    {"clip-path", "none circle( ellipse( inset( polygon("},
    {"table-layout tbl", "fixed auto"},
    {"caption-side cps", "top bottom"},
    {"empty-cells ec", "show hide"},
    {"counter-increment coi", ""},
    {"counter-reset cor", ""},
    {"quotes q", ""},
    {"page-break-before pgbb", BREAKS},
    {"page-break-after pgba", BREAKS},
    {"page-break-inside pgbi", BREAKS},
    {"break-before", BREAKS},
    {"break-after", BREAKS},
    {"break-inside", BREAKS},
    {"orphans orp", ""},
    {"widows wido", ""},
    {"zoom zom zoo", ""},
    {"fill", COLORS},
    {"stroke", COLORS},
    {"accent-color", COLORS},
    {"caret-color", COLORS},
    {"color-scheme", "light dark normal"},
    {"scroll-behavior", "smooth auto"},
    {"scroll-snap-type", "none x y both mandatory proximity"},
    {"scroll-snap-align", "start center end none"},
    {"overscroll-behavior", "auto contain none"},
    {"container-type", "inline-size size normal"},
    {"isolation", "isolate auto"},
    {"touch-action", "none manipulation pan-x pan-y"}
}
local OTHERS = "all contain container container-name content-visibility font-feature-settings font-kerning font-variant-numeric image-rendering inset inset-block inset-inline line-clamp mask mask-image mask-size max-block-size max-inline-size min-block-size min-inline-size perspective perspective-origin rotate scale scroll-margin scroll-padding scrollbar-color scrollbar-gutter scrollbar-width src stroke-width tab-size text-decoration-line text-decoration-thickness text-rendering text-underline-offset translate unicode-bidi will-change"
local function allRows()
    local rows = ____native.slice(ROWS, 0)
    for ____, side in ipairs({"top", "right", "bottom", "left"}) do
        local letter = ____native.charAt(side, 0)
        rows[#rows + 1] = {"margin-" .. side .. " m" .. letter, "auto"}
        rows[#rows + 1] = {"padding-" .. side .. " p" .. letter, ""}
        rows[#rows + 1] = {"border-" .. side .. " bd" .. letter, BORDER}
        rows[#rows + 1] = {"border-" .. side .. "-color bd" .. letter .. "c", COLORS}
        rows[#rows + 1] = {"border-" .. side .. "-width bd" .. letter .. "w", WIDTHS}
        rows[#rows + 1] = {"border-" .. side .. "-style bd" .. letter .. (letter == "r" and "st" or "s"), LINES}
    end
    for ____, box in ipairs({"margin", "padding", "border", "scroll-padding"}) do
        local keywords = box == "border" and BORDER or "auto"
        for ____, axis in ipairs({"block", "inline"}) do
            local short = (box == "scroll-padding" and "sp" or ____native.charAt(box, 0)) .. ____native.charAt(axis, 0)
            rows[#rows + 1] = {box .. "-" .. axis, keywords}
            rows[#rows + 1] = {box .. "-" .. axis .. "-start " .. short .. "s", keywords}
            rows[#rows + 1] = {box .. "-" .. axis .. "-end " .. short .. "e", keywords}
        end
    end
    for ____, name in ipairs(____native.split(OTHERS, " ")) do
        rows[#rows + 1] = {name, ""}
    end
    return rows
end
local properties = {}
function ____exports.allProperties()
    if #properties > 0 then
        return properties
    end
    for ____, ____item_0 in ipairs(allRows()) do
        local names = ____item_0[1]
        local keywords = ____item_0[2]
        local ____whole_1 = ____native.split(names, " ")
        local name = ____whole_1[0 + 1]
        local shortNames = ____native.slice(____whole_1, 1)
        properties[#properties + 1] = {name = name, shortNames = shortNames, keywords = keywords}
    end
    return properties
end
return ____exports
