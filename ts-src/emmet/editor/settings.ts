/** The settings of abbreviations. */
import { areStrings, reject } from '../../editor/settings';
import { type Dictionary, g, get, keys, type, v, values } from '../../host/vim';

export function ownAliases(): string[][] {
  const aliases = get<Dictionary>(g, 'tagalong_aliases', {});
  const pairs: string[][] = [];
  if (type(aliases) !== v.t_dict || !areStrings(values(aliases))) {
    reject('g:tagalong_aliases', 'a dictionary from name to abbreviation');
    return pairs;
  }
  for (const name of keys(aliases)) pairs.push([name, get(aliases, name, '')]);
  return pairs;
}
