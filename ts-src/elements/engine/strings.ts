/** In Vim, the methods of strings pass over a character that a combining mark follows. */

/** Unlike split(), this splits before a combining mark too. */
export function linesOf(text: string): string[] {
  const lines: string[] = [];
  for (const piece of text.split('\n')) {
    let start = 0;
    for (let end = piece.indexOf('\n'); end >= 0; end = piece.indexOf('\n', start)) {
      lines.push(piece.slice(start, end));
      start = end + 1;
    }
    lines.push(piece.slice(start));
  }
  return lines;
}

/** Unlike the method, this finds a needle before a combining mark too, as escaping must. */
export function replaceAll(text: string, needle: string, by: string): string {
  let replaced = '';
  let start = 0;
  for (let hit = text.indexOf(needle); hit >= 0; hit = text.indexOf(needle, start)) {
    replaced += text.slice(start, hit) + by;
    start = hit + needle.length;
  }
  return replaced + text.slice(start);
}
