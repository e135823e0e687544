/** Values that the build works out in Node and writes into the Vim script that names them. */
import manifest from '../../package.json' with { type: 'json' };
import { LANGUAGES, selectorsOf } from '../engine/languages/table';
import { MARGIN } from '../engine/rename/difference';
import { ALL_BUT_SKELETON } from '../engine/rename/heads';

export const VERSION: string = manifest.version;

/** The words that select a language, and those that select one with JSX's fragments. */
export const LANGUAGE_SELECTORS: string[] = [...new Set(LANGUAGES.flatMap(selectorsOf))];
export const FRAGMENT_FILETYPES: string[] = LANGUAGES.filter(({ jsx }) => jsx).flatMap(selectorsOf);

/** The ends of file names, the language of each, and patterns for them in Vim and in an autocommand. */
export const EXTENSIONS: string[] = LANGUAGES.flatMap(({ extensions }) => extensions);
export const EXTENSION_LANGUAGES: string[] = LANGUAGES.flatMap(({ name, extensions }) =>
  extensions.map(() => name),
);
export const EXTENSION_PATTERN: string = `\\v%(${EXTENSIONS.filter(
  (each) => each.lastIndexOf('.') > 0,
)
  .join('|')
  .replaceAll('.', '\\.')}|\\.[^.]*)$`;
export const EXTENSION_GLOB: string = `*.{${EXTENSIONS.map((each) => each.slice(1)).join(',')}}`;

export const DEFAULT_FILETYPES: string[] = LANGUAGES.flatMap(
  (language) => language.filetypes,
).sort();
export const DEFAULT_EXCLUDED_FILETYPES: string[] = ['eruby.yaml'];
export const DEFAULT_MAPPINGS: string[] = ['c', 'C', 'v', 'i', 'a', 'A'];
export const DEFAULT_TIMEOUT: number = 500;
export const DEFAULT_FLASH: number = 300;
export const DEFAULT_WATCH_MAX_LINES: number = 2000000;

/** The engine's own first look at an edit, for a text that is short enough to be compared whole. */
export const SKELETON: string = ALL_BUT_SKELETON;
export const SHORT_TEXT: number = MARGIN;
