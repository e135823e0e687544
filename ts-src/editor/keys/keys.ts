/** The keys that are mapped in a buffer. */
import { type Mapping, b, get } from '../../host/vim';

export interface MappedKey {
  index: number;
  lhs: string;
  /** The keys that it stands for when nothing else is mapped to it. */
  native: string;
  /** Whether an earlier mapping of `lhs` still runs. A dictionary entry asks for the native key. */
  forwards: boolean;
  /** The buffer's own mapping that ours covers, if it had one. */
  covered: Mapping;
}

export function mappedKeys(): MappedKey[] {
  return get<MappedKey[]>(b, 'tagalong_keys', []);
}

/** The names are made of function keys, since 'langmap' would translate letters. */
export function nativePlug(index: number): string {
  return `<Plug><F37>${'<F35>'.repeat(index)}<F36>`;
}

export function earlierPlug(index: number): string {
  return `<Plug><F37>${'<F35>'.repeat(index)}<F34>`;
}
