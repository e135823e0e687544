/** The shape of a row in table.ts. */

/** As much of the syntax between two delimiters as can hide a tag or the end: `<?php echo '?>'; ?>`. */
export interface Syntax {
  quotes: string;
  /** Whether a backslash keeps a quote from ending its string. */
  escapes: boolean;
  multilineStrings: boolean;
  /** Openers of comments that end with the line. With any, C's block comments are known too. */
  lineComments: string[];
  heredocs: boolean;
  /** Whether it has JavaScript's template and regular-expression literals. */
  javascript: boolean;
  /** Whether an element may stand for a value. */
  elements: boolean;
  /** Matches a run of code that hides nothing, so that a long program is passed in bulk. */
  inert?: RegExp;
  /** A Vim pattern for code that does not steer, as in `<?= $a ?>`. An element with such code can be skipped. */
  idle?: string;
  /**
   * A Vim pattern for a line break that is unlikely to be in a string, such as the one before PHP's
   * `function f(`. A scan can start there, and need not read the code above.
   */
  landmark?: string;
}

export const LONGEST_OPENER: number = 12;

interface Opener {
  /** No longer than LONGEST_OPENER. */
  open: string;
  /** Whether it may open, fork or end a conditional. */
  steers: boolean;
  /** Whether only white space may precede it on its line. */
  startsLine: boolean;
}

/**
 * - `comment`: ends at the first closer, and holds markup of its own.
 * - `code`: ends at the first closer, and holds code.
 * - `expression`: code, in which strings and comments can hide the closer. So can nested brackets, if the closer
 *   begins with `}` or `)`. For code such as `<#if (a > b)>`, use a Match.
 * - `directive`: a word, with arguments in parentheses if it has any.
 */
export interface Span extends Opener {
  kind: 'comment' | 'code' | 'expression' | 'directive';
  close: string;
  syntax: Syntax;
}

/** Code, if the pattern matches from the opener on. If not, the later delimiters in the list are tried. */
export interface Match extends Opener {
  kind: 'match';
  /** What it ends with, if it may span lines. */
  close?: string;
  pattern: RegExp;
}

/**
 * - `literal`: the opener is plain text, although a later delimiter would match it: Blade's `@@`.
 * - `brace`: a brace in text that opens or closes a block.
 * - `fence`: a Markdown code span or fence, closed by a run as long as the opening one.
 */
export interface Sign extends Opener {
  kind: 'literal' | 'brace' | 'fence';
}

export type Delimiter = Span | Match | Sign;

/** From one statement to another, such as `{% comment %}` to `{% endcomment %}`. */
export interface Stretch {
  /** In a verbatim one, delimiters are plain text. */
  kind: 'comment' | 'verbatim';
  /** The ways in which its first statement may begin, and the word in its last. */
  opens: string[];
  close: string;
}

/**
 * Patterns for the code that opens, forks and ends a conditional: `{% if a %}`, `{% else %}`, `{% endif %}`.
 * Each is a "very magic" Vim pattern, as after `\v`, and is sought in the code with its delimiters.
 */
export interface Blocks {
  /** Strings and comments. Each is first replaced by a `'`, so that the brace in `echo "{"` opens nothing. */
  noise?: string;
  open: string;
  fork: string;
  end: string;
  /** A directive such as `@role`, which opens a block if an `@endrole` follows. */
  custom?: RegExp;
  stretches?: Stretch[];
}

export interface Language {
  name: string;
  /** Filetypes that select it and that the plugin is on for by default. */
  filetypes: string[];
  /** Filetypes that select it once the user has added them. */
  optionalFiletypes: string[];
  /** The ends of file names that select it and turn the plugin on, where the filetype says less. */
  extensions: string[];
  /** Whether a file starts as JavaScript, and not as markup. */
  script: boolean;
  /** Fragments, type arguments and elements as attribute values. */
  jsx: boolean;
  /** Whether `<T>value` may be a type assertion. */
  casts: boolean;
  frontMatter: boolean;
  foldsCase: boolean;
  voidNames: string[];
  rawNames: string[];
  /** Names whose closer may be left out, so that an unclosed one casts no doubt on others. */
  omittedClosers: string[];
  /** Blade's `x-slot:`. `<x-slot:title>` may be closed by `</x-slot>`: the prefix less its last character. */
  shortPrefix?: string;
  /** An attribute that makes the delimiters in its element plain text. */
  verbatimAttribute?: string;
  /** Matches code that has no delimiter of its own: the `n++;` of Razor's `@if (a) { n++; <b>x</b> }`. */
  bareCode?: RegExp;
  /** Matches what prints a string, such as PHP's `echo`. Tags in that string count as part of the page. */
  prints?: RegExp;
  /** JSP's `c:`. Such tags pair apart from the rest, since they may cross them: `<c:if><b></c:if></b>`. */
  controlPrefix?: string;
  /** What is recognised in text, between attributes and in quoted values. The first match wins. */
  inText: Delimiter[];
  inTag: Delimiter[];
  inValue: Delimiter[];
  blocks?: Blocks;
}
