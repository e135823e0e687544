/** Values that the build works out in Node and writes into the Vim script that names them. */
import manifest from '../../package.json' with { type: 'json' };
import { LANGUAGES } from '../engine/languages';

export const VERSION: string = manifest.version;
export const LANGUAGE_NAMES: string[] = LANGUAGES.map((language) => language.name);
export const VOID_NAMES: string[] = [...new Set(LANGUAGES.flatMap(({ voidNames }) => voidNames))];

export const DEFAULT_FILETYPES: string[] = LANGUAGES.flatMap(
  (language) => language.filetypes,
).sort();
export const DEFAULT_EXCLUDED_FILETYPES: string[] = ['eruby.yaml'];
export const DEFAULT_MAPPINGS: string[] = ['c', 'C', 'v', 'i', 'a', 'A'];
export const DEFAULT_TIMEOUT: number = 500;
export const DEFAULT_FLASH: number = 300;
export const DEFAULT_WATCH_MAX_LINES: number = 2000000;
