/** Makes text safe to stand in markup. */
import { replaceAll } from '../../elements/engine/strings';

export function escapeMarkup(text: string): string {
  return replaceAll(replaceAll(replaceAll(text, '&', '&amp;'), '<', '&lt;'), '>', '&gt;');
}

/** Hides what would start code in a template language, in JSX or in a template literal. */
export function escapeCode(text: string): string {
  const braced = replaceAll(replaceAll(text, '{', '&#123;'), '}', '&#125;');
  return replaceAll(replaceAll(braced, '@', '&#64;'), '`', '&#96;');
}
