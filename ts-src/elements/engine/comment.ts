/** Puts an element or a range in a comment, or takes away the comment at the cursor. */
import type { Language } from '../../engine/languages/language';
import { HTML, languageFor } from '../../engine/languages/table';
import { spaceStart } from '../../engine/scanner/characters';
import { END, charAt, find, hasAt, textBetween } from '../../engine/text/reader';
import { type Change, cut } from './change';
import { type CommentForm, HTML_COMMENT, commentForms } from './comment-forms';
import { elementAt, requireWhole } from './element';
import { type Passage, isOneElement, readPassage, spaceEnd, standsInCode } from './passage';
import { checkNoProse } from './prose';
import { checkBalanced, checkWholeBlocks, passageIn } from './range';
import type { PlaceRange } from './request';
import { type Enclosure, type Survey, contextAt, surveyAt } from './survey';

/** A comment from its first delimiter to its last, and its text between them. */
interface Comment {
  start: number;
  from: number;
  to: number;
  end: number;
  inCode: boolean;
}

/** Code needs a value where the element was. */
const STAND_IN: string = 'null ';
const LONGEST_DELIMITER: number = 20;

/** A block comment in code, together with what was added to write it: JSX's braces, or the `null` before it. */
function codeComment(survey: Survey, buffer: Language, enclosure: Enclosure): Comment {
  const start = enclosure.from - 2;
  const end = enclosure.to + 2;
  const comment: Comment = { start, from: enclosure.from, to: enclosure.to, end, inCode: true };
  const before = spaceStart(start, 0) - 1;
  const after = spaceEnd(end);
  if (charAt(before) === '{' && charAt(after) === '}') {
    const known = survey.contexts.has(before) ? survey : surveyAt(buffer, [before]);
    if (contextAt(known, before).ground === 'text')
      return { ...comment, start: before, end: after + 1, inCode: false };
  }
  if (textBetween(Math.max(0, start - STAND_IN.length), start) === STAND_IN)
    comment.start -= STAND_IN.length;
  return comment;
}

/** The comment that an enclosure is the text of, if it has a form that we write. */
function commentOf(survey: Survey, buffer: Language, enclosure: Enclosure): Comment | undefined {
  if (enclosure.kind !== 'comment') return undefined;
  const from = enclosure.from;
  const before = textBetween(Math.max(0, from - LONGEST_DELIMITER), from);
  for (const [open, close] of [...(buffer.jsx ? [] : commentForms(buffer)), HTML_COMMENT]) {
    if (!before.endsWith(open)) continue;
    const to = find(close, from, END);
    if (to < END)
      return { start: from - open.length, from, to, end: to + close.length, inCode: false };
  }
  const inCode = !enclosure.inMarkup && before.endsWith('/*') && hasAt(enclosure.to, '*/');
  return inCode ? codeComment(survey, buffer, enclosure) : undefined;
}

/** The outermost comment that holds an offset, delimiters and all. */
function commentAt(buffer: Language, offset: number): Comment | undefined {
  const first = Math.max(0, offset - LONGEST_DELIMITER);
  const length = offset + LONGEST_DELIMITER + 1 - first;
  const near = Array.from({ length }, (_, index) => first + index);
  const survey = surveyAt(buffer, near);
  const seen = new Set<number>();
  for (const enclosure of near.flatMap((probe) => contextAt(survey, probe).enclosures)) {
    if (seen.has(enclosure.from)) continue;
    seen.add(enclosure.from);
    const comment = commentOf(survey, buffer, enclosure);
    if (comment && comment.start <= offset && offset < comment.end) return comment;
  }
  return undefined;
}

/** In code, only an element comes out of a comment, and only where no other value stands. */
function checkUncommentable(comment: Comment): void {
  if (!/^<.*>$/s.test(textBetween(comment.from, comment.to).trim()))
    throw 'the comment holds no element';
  if (hasAt(comment.start, STAND_IN)) return;
  const before = charAt(spaceStart(comment.start, 0) - 1);
  if (!'({[,;=?:&|>'.includes(before) || !')}],;:'.includes(charAt(spaceEnd(comment.end))))
    throw 'the code has no room for the element in the comment';
}

function uncomment(comment: Comment, buffer: Language): Change {
  if (comment.inCode) checkUncommentable(comment);
  else checkNoProse(buffer, comment.from, comment.to);
  let first = comment.from;
  let last = comment.to;
  // The dashes of `{#- -#}` belong to the delimiters.
  if (hasAt(comment.start, '{#-')) first++;
  if (last > first && hasAt(last - 1, '-#}')) last--;
  if (first < last && charAt(first) === ' ') first++;
  if (first < last && charAt(last - 1) === ' ') last--;
  return { splices: [cut(comment.start, first), cut(last, comment.end)], cursor: 0 };
}

function formFor(passage: Passage, buffer: Language, text: string): CommentForm {
  const home = passage.home;
  for (const enclosure of home.enclosures) {
    if (enclosure.kind === 'comment') throw 'the text is in a comment already';
    if (!isOneElement(passage, passage.from, passage.to))
      throw 'in a string, a value or raw text, a comment would be text too';
  }
  if (standsInCode(passage)) {
    if (home.ground === 'tag' || !isOneElement(passage, passage.from, passage.to))
      throw 'only markup, or one element in code, can be put in a comment';
    if (home.ground === 'code') return [`${STAND_IN}/*`, '*/'];
  }
  let language = buffer;
  if (home.spacing === 'jsx') language = languageFor(['jsx']);
  else if (buffer.script) language = HTML;
  const forms = commentForms(language);
  return forms[text.includes('\n') ? forms.length - 1 : 0];
}

/** What would end a comment before its closer. */
function endersOf(close: string, buffer: Language): string[] {
  if (close === '-->') return buffer.name === 'xml' ? ['--'] : ['-->', '--!>'];
  // The statement may be written with other spaces.
  if (close.includes('endcomment')) return ['endcomment'];
  return [close.includes('*/') ? '*/' : close];
}

function putInComment(passage: Passage, buffer: Language): Change {
  const { from, to } = passage;
  const text = textBetween(from, to);
  if (text === '') throw 'the range is blank';
  const [open, close] = formFor(passage, buffer, text);
  const ender = endersOf(close, buffer).find((each) => text.includes(each));
  if (ender) throw `the text holds "${ender}", which a comment cannot`;
  const splices = [
    { from, to: from, text: `${open} ` },
    { from: to, to, text: ` ${close}` },
  ];
  return { splices, cursor: open.length + (text.startsWith('<') ? 2 : 1) };
}

export function toggleComment(buffer: Language, cursor: number, count: number): Change {
  const comment = count > 1 ? undefined : commentAt(buffer, cursor);
  if (comment) return uncomment(comment, buffer);
  const { opener, end: to } = requireWhole(elementAt(buffer, cursor, count));
  const from = opener.start;
  // A template's code still runs in an HTML comment.
  if (commentForms(buffer)[0][0] !== HTML_COMMENT[0]) checkWholeBlocks(buffer, from, to);
  return putInComment({ ...readPassage(buffer, from, from, [to]), to }, buffer);
}

/** A range that lies within one comment takes it away. */
export function toggleCommentIn(buffer: Language, range: PlaceRange): Change {
  const passage = passageIn(buffer, range);
  const comment = commentAt(buffer, passage.from);
  if (comment && passage.to <= comment.end) return uncomment(comment, buffer);
  checkBalanced(passage, buffer);
  return putInComment(passage, buffer);
}
