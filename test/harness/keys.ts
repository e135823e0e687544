const NAMED_KEYS: Record<string, string> = {
  Esc: '\x1b',
  CR: '\r',
  BS: '\x08',
  Tab: '\t',
  Del: '\x1b[3~',
  Up: '\x1bOA',
  Down: '\x1bOB',
  Right: '\x1bOC',
  Left: '\x1bOD',
};
const KEY = new RegExp(`<(${Object.keys(NAMED_KEYS).join('|')}|C-[a-z@])>|.`, 'gsu');

/** The single keys of `cwmain<Esc>`. Other `<…>` is typed as it stands. */
export function splitKeys(keys: string): string[] {
  return keys.match(KEY) ?? [];
}

/** What a terminal sends for each of them. */
export function terminalCodes(keys: string): string[] {
  return [...keys.matchAll(KEY)].map(([key, name]) =>
    name ? (NAMED_KEYS[name] ?? String.fromCharCode(name.toUpperCase().charCodeAt(2) - 64)) : key,
  );
}
