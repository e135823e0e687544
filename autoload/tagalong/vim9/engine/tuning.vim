vim9script
# Generated from ts-src/engine/tuning.ts by `npm run build`. Do not edit.

export final tuning: dict<number> = {blockRows: 128, pieceBytes: 8192, skipBytes: 600, nearbyRows: 100}
