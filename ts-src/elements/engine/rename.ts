/** Gives both of an element's tags a new name. */
import type { Language } from '../../engine/languages/language';
import { nameKey } from '../../engine/scanner/characters';
import { nameStart } from '../../engine/scanner/nesting';
import { charAt } from '../../engine/text/reader';
import { SPACES, isNameStart } from '../../engine/text/tag-text';
import type { Change, Splice } from './change';
import type { Element } from './element';
import { isComponent } from './spacing';

const NOT_IN_NAME: RegExp = new RegExp(`[${SPACES}<>="']|/$`);

export function checkName(name: string): void {
  if (!isNameStart(name.charAt(0)) || NOT_IN_NAME.test(name)) throw `"${name}" is not a tag name`;
}

export function renameSplices({ opener, closer }: Element, name: string): Splice[] {
  checkName(name);
  const tags = closer ? [opener, closer] : [opener];
  return tags.map((tag) => ({ from: nameStart(tag), to: tag.nameEnd, text: name }));
}

export function rename(element: Element, name: string, language: Language): Change {
  const splices = renameSplices(element, name);
  const wasVoid = language.voidNames.includes(element.opener.key);
  const isVoid = language.voidNames.includes(nameKey(name, language));
  if (element.closer && isVoid && !wasVoid) throw `<${name}> is void, and takes no closing tag`;
  // HTML ignores the slash of `<br />`, so that it would not close a `<div />`.
  const ignoredSlash = wasVoid && language.foldsCase && !isComponent(name);
  if (!element.closer && !isVoid && (ignoredSlash || charAt(element.opener.end - 2) !== '/'))
    throw `<${name}> would need a closing tag`;
  return { splices };
}
