vim9script
# Generated from ts-src/engine/languages/language.ts by `npm run build`. Do not edit.

export final LONGEST_OPENER: number = 12
