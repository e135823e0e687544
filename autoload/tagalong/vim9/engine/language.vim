vim9script
# Generated from ts-src/engine/language.ts by `npm run build`. Do not edit.
