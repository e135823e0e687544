/**
 * All that the engine needs from the editor: the buffer's lines and the time. In Node, the buffer
 * is whatever `setBuffer` was given.
 */

let bufferLines: string[] = [];

export function setBuffer(lines: string[]): void {
  bufferLines = lines;
}

/**
 * @vim line('$')
 */
export function lineCount(): number {
  return bufferLines.length;
}

/**
 * The rows from `first` up to `end`, counted from zero.
 * @vim getline($1 + 1, $2)
 */
export function readLines(first: number, end: number): string[] {
  return bufferLines.slice(first, end);
}

/**
 * The same rows with line feeds between them.
 * @vim join(getline($1 + 1, $2), "\n")
 */
export function readText(first: number, end: number): string {
  return readLines(first, end).join('\n');
}

/**
 * The memory that one match may use.
 * @vim &maxmempattern
 */
export function patternKilobytes(): number {
  return 1000;
}

/** A moment, as the host keeps time. */
export type Instant = number[];

/**
 * @vim reltime()
 */
export function now(): Instant {
  return [Date.now()];
}

/**
 * @vim float2nr(reltimefloat(reltime($1)) * 1000)
 */
export function millisecondsSince(start: Instant): number {
  return Date.now() - start[0];
}
