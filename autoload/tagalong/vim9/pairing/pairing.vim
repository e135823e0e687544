vim9script
# Generated from ts-src/engine/pairing/pairing.ts by `npm run build`. Do not edit.

import '../text/places.vim' as from_places

# What a reading answers.

export final UNSURE: dict<any> = {partner: from_places.NOWHERE, reason: ''}
export final SELF_CLOSING: string = 'it is self-closing or void'

export def NoPartner(reason: string): dict<any>
  return {partner: from_places.NOWHERE, reason: reason}
enddef

export def UnpairedReason(closing: bool): string
  return closing ? 'it closes nothing' : 'it is not closed'
enddef
