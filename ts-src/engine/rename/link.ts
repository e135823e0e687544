/**
 * A link ties an edited tag to its partner while the user is still at that tag. `x` on the `d` of `<div>`
 * makes the partner `</iv>`. If the `>` goes next, the tag is being deleted and not renamed, so the link
 * gives the partner `div` back.
 */
import { matchEnd, occurrences } from '../../host/text';
import type { Language } from '../languages/language';
import { type LoneTag, loneTag } from '../scanner/lone-tag';
import { oldText } from '../text/old-text';
import type { Place } from '../text/places';
import { type Head, UNFINISHED_NAME, isName, readHead } from '../text/tag-text';
import type { TagChange } from './revision';

export interface Link {
  /** Where the two tags' `<` are. */
  place: Place;
  partner: Place;
  /** What stands before the partner's name: `<` or `</`. */
  bracket: string;
  /** The partner's name now, and when the link was made. */
  name: string;
  firstName: string;
  /** Its name before the present run of deletions, which may be the start of deleting the tag. */
  settled: string;
  /**
   * `>Hello` for `<b>Hello</b>`: from the tag's `>` to the next `<` or the line's end, when the link was
   * made. Nothing if the `>` was beyond the text that was compared.
   */
  tail?: string;
  /** The `{{ attrs }}` of `<div{{ attrs }}>`: code that touches the opener's name, but that the closer lacks. */
  attributes: string;
  /** If the partner is a short closer, such as Blade's `</x-slot>`: the start of the names that it fits. */
  shortFor?: string;
  /** Whether the tag is taken apart. */
  broken: boolean;
}

function tailOf(text: string, tag: LoneTag): string {
  const tail = text.slice(tag.text.length - 1);
  return tail.slice(0, matchEnd(tail, /^[^<\n]*/));
}

export function newLink(language: Language, change: TagChange, partner: Place): Link {
  const tag = loneTag(language, change.oldText);
  const head = readHead(oldText(partner.row, partner.row + 1).slice(partner.column));
  const code = head.closing ? head.code : change.oldHead.code;
  const name = head.code.startsWith(code) ? head.stem + code : head.stem;
  const isShort = head.stem.length < change.oldHead.stem.length;
  return {
    place: change.oldPlace,
    partner,
    bracket: head.closing ? '</' : '<',
    name,
    firstName: name,
    settled: name,
    tail: tag && tailOf(change.oldText, tag),
    attributes: change.oldHead.code.slice(code.length),
    shortFor: isShort ? language.shortPrefix : undefined,
    broken: false,
  };
}

/**
 * Checks a link against the old text, since an undo may have given the partner an earlier name back. Gives
 * nothing if the partner has none of the link's names.
 * @rare
 */
export function confirmed(link: Link): Link | undefined {
  const text = oldText(link.partner.row, link.partner.row + 1).slice(link.partner.column);
  const head = readHead(`<${text.slice(1)}`);
  const name = [link.name, link.settled, link.firstName].find(
    (each) => text.startsWith(link.bracket + each) && each.length >= head.stem.length,
  );
  if (name === undefined) return undefined;
  return { ...link, name, settled: name === link.name ? link.settled : name };
}

/**
 * Guesses whether a tag is still whole when its `>` is beyond the text that was compared. It is not if new
 * lines have replaced its attributes, or if an attribute stands where the name was, as in `<id="a"`.
 * @rare
 */
function goesOnAsBefore(change: TagChange): boolean {
  const attributes = change.oldText.slice(1 + change.oldHead.stem.length);
  const rewritten =
    occurrences(change.newText, '\n') > occurrences(attributes, '\n') &&
    !change.newText.endsWith(attributes);
  return !rewritten && !/^[^ \t\n]*=/.test(change.newText);
}

/**
 * Whether the tag is complete, with a name and a `>` of its own. If `<b>a > c` loses its first `>`, the
 * second seems to end it. The link's `tail` shows that this one was text.
 */
export function isWhole(
  language: Language,
  change: TagChange,
  closing: boolean,
  tail?: string,
): boolean {
  const head = change.newHead;
  if (head.closing !== closing) return false;
  if (!isName(head.stem)) return /^<\/?>/.test(change.newText);
  // `'<h' . $level . '>'` goes on in another string.
  const unfinished = head.code === '' && UNFINISHED_NAME.test(head.stem);
  if (unfinished && /^[^ >]*["']/.test(change.newText)) return false;
  const tag = loneTag(language, change.newText);
  if (!tag) return tail === undefined && goesOnAsBefore(change);
  const now = tailOf(change.newText, tag);
  return (
    !tag.selfClosing && (tail === undefined || now.length >= tail.length || !tail.endsWith(now))
  );
}

/** The name that a whole tag gives its partner. */
export function nameFor(language: Language, link: Link, head: Head): string {
  if (link.shortFor && head.stem.startsWith(link.shortFor)) return link.firstName;
  const code = head.code.endsWith(link.attributes)
    ? head.code.slice(0, head.code.length - link.attributes.length)
    : head.code;
  if (code === '') return head.stem;
  const named =
    head.closing ||
    readHead(`<${link.firstName}`).code !== '' ||
    UNFINISHED_NAME.test(head.stem) ||
    (language.script && /^[$\w]+$/.test(code));
  return named ? head.stem + code : head.stem;
}

/** @rare */
export function hasBrokenUp(language: Language, change: TagChange): boolean {
  const tag = loneTag(language, change.oldText);
  if (!tag) return false;
  return !isWhole(language, change, change.oldHead.closing, tailOf(change.oldText, tag));
}
