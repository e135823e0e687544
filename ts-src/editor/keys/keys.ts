/** The keys that are mapped in a buffer. */
import { type Mapping, b, string } from '../../host/vim';

export interface MappedKey {
  lhs: string;
  /** The buffer's own mapping of the key, which ours has replaced, if it had one. */
  covered?: Mapping;
}

declare module '../../host/vim' {
  interface BufferVariables {
    tagalong_keys?: MappedKey[];
  }
}

/**
 * Two spare mappings, set anew at each press: one to Vim's own key, and one to what the user had
 * mapped to it. Their names are made of function keys, since 'langmap' would translate letters.
 */
export const NATIVE_PLUG: string = '<Plug><F37><F33>';
export const EARLIER_PLUG: string = '<Plug><F37><F34>';

export function mappedKeys(): MappedKey[] {
  return b.tagalong_keys ?? [];
}

/** Keys such as `<Space>c`, as a string within a mapping's expression. */
export function quoted(keys: string): string {
  return string(keys).replaceAll('<', '<lt>');
}
