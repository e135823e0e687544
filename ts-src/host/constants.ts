/** Values that the build works out in Node and writes into the Vim script that names them. */
import manifest from '../../package.json' with { type: 'json' };
import { LANGUAGES, selectorsOf } from '../engine/languages/table';
import { MARGIN } from '../engine/rename/difference';
import { ALL_BUT_SKELETON } from '../engine/rename/heads';

export const VERSION: string = manifest.version;

/** The names that g:tagalong_languages may give to a filetype. */
export const LANGUAGE_SELECTORS: string[] = [...new Set(LANGUAGES.flatMap(selectorsOf))];

/**
 * From the end of a file's name, such as `.blade.php`, to its language. `EXTENSION` finds that end
 * in a name, and `EXTENSION_GLOB` matches it in an autocommand.
 */
export const EXTENSION_LANGUAGES: Record<string, string> = Object.fromEntries(
  LANGUAGES.flatMap(({ name, extensions }) => extensions.map((each) => [each, name])),
);
const EXTENSIONS = Object.keys(EXTENSION_LANGUAGES);
const COMPOUND = EXTENSIONS.filter((each) => each.lastIndexOf('.') > 0).join('|');
export const EXTENSION: RegExp = new RegExp(`(?:${COMPOUND.replaceAll('.', '\\.')}|\\.[^.]*)$`);
export const EXTENSION_GLOB: string = `*.{${EXTENSIONS.map((each) => each.slice(1)).join(',')}}`;

export const DEFAULT_FILETYPES: string[] = LANGUAGES.flatMap(({ filetypes }) => filetypes).sort();
export const DEFAULT_EXCLUDED_FILETYPES: string[] = ['eruby.yaml'];
export const DEFAULT_MAPPINGS: string[] = ['c', 'C', 'v', 'i', 'a', 'A'];
export const DEFAULT_TIMEOUT: number = 500;
export const DEFAULT_FLASH: number = 300;
export const DEFAULT_WATCH_MAX_LINES: number = 2000000;

/**
 * Replacing `SKELETON` leaves only a text's brackets and tag names. If an edit keeps those, it
 * renamed nothing. The editor makes that test itself on texts of up to `SHORT_TEXT` bytes.
 */
export const SKELETON: RegExp = ALL_BUT_SKELETON;
export const SHORT_TEXT: number = MARGIN;
