/**
 * What library.ts is made of. lua/primitives.ts stands in for this file in Neovim. In Vim each is
 * written in place, and the script of this name holds only Vim9's typing functions.
 */

/**
 * The first match at or after `from` and nine groups, or an empty list.
 * @vim matchlist($1, $2, $3, 1)
 */
export declare function matchList(text: string, pattern: RegExp, from: number): string[];

/**
 * Where that match starts and ends, or -1 twice.
 * @vim matchstrpos($1, $2, $3, 1)[1 :]
 */
export declare function matchSpan(text: string, pattern: RegExp, from: number): number[];

/**
 * @vim ($1 is# $2)
 * @vim9 (type($1) == type($2) && (type($1) == v:t_list || type($1) == v:t_dict ? $1 is $2 : [$1] == [$2]))
 */
export declare function isIdentical(one: unknown, other: unknown): boolean;

/**
 * @vim :let $1[$2] = v:null
 * @vim9 :$1[$2] = null
 */
export declare function makeAbsent(list: unknown[], index: number): void;

/**
 * @vim :call extend($1, $3, $2)
 * @vim9 :extend($1, $3, $2)
 */
export declare function insert(list: unknown[], index: number, items: unknown[]): void;

/**
 * @vim :call remove($1, $2, $3 - 1)
 * @vim9 :remove($1, $2, $3 - 1)
 */
export declare function cut(list: unknown[], from: number, to: number): void;

/** @vim keys($1) */
export declare function keys(table: object): string[];
