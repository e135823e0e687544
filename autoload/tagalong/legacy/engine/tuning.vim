" Generated from ts-src/engine/tuning.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

let g:tagalong#legacy#engine#tuning#tuning = {
      \   'blockRows': 128,
      \   'pieceBytes': 8192,
      \   'skipBytes': 600,
      \   'nearbyRows': 100,
      \ }

let &cpoptions = s:cpoptions
