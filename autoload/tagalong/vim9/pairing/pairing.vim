vim9script
# Generated from ts-src/engine/pairing/pairing.ts by `npm run build`. Do not edit.

# What a reading answers.

export final SELF_CLOSING: string = 'it is self-closing or void'

export def UnpairedReason(closing: bool): string
  return closing ? 'it closes nothing' : 'it is not closed'
enddef
