/** The keys that are mapped in a buffer. */
import { type Mapping, b, string } from '../../host/vim';

export interface MappedKey {
  lhs: string;
  /** The buffer's own mapping that ours covers, if it had one. */
  covered?: Mapping;
}

declare module '../../host/vim' {
  interface BufferVariables {
    tagalong_keys?: MappedKey[];
  }
}

/**
 * At each press, these are mapped to the native key and to what the key did before. They are made
 * of function keys, since 'langmap' would translate letters.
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
