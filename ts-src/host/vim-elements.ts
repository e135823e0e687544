/** The parts of Vim that only the element commands use. */

/** @vim &selectmode */
export declare const selectmode: string;
/** @vim :noautocmd let &selectmode = $1 */
export declare function setSelectmode(value: string): void;
/** @vim :noautocmd let &selection = $1 */
export declare function setSelection(value: string): void;
/** @vim &virtualedit */
export declare const virtualedit: string;

/** @vim input($1, '', $2) */
export declare function inputCompleting(prompt: string, completion: string): string;
/** @vim strchars($1, 1) */
export declare function characterCount(text: string): number;
export declare function byteidx(text: string, characters: number): number;

export declare function getreginfo(register: string): object;
export declare function getreg(register: string): string;
export declare function getregtype(register: string): string;

/** @vim :keepjumps call nvim_buf_set_text(0, $1, $2, $3, $4, $5) */
export declare function setText(
  row: number,
  column: number,
  endRow: number,
  endColumn: number,
  lines: string[],
): void;
