" Generated from ts-src/engine/languages/language.ts by `npm run build`. Do not edit.

let g:tagalong#legacy#languages#language#LONGEST_OPENER = 12
