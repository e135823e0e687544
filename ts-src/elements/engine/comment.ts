/** Puts an element or a range in a comment, or takes away the comment at the cursor. */
import type { Language } from '../../engine/languages/language';
import { HTML, languageFor } from '../../engine/languages/table';
import { spaceStart } from '../../engine/scanner/characters';
import type { Place } from '../../engine/text/places';
import { END, charAt, find, hasAt, textBetween } from '../../engine/text/reader';
import type { Change } from './change';
import { HTML_COMMENT, commentForms } from './comment-forms';
import { fromCount, nearestElements, requireWhole } from './element';
import { type Passage, isOneElement, readPassage, spaceEnd, standsInCode } from './passage';
import { checkNoProse } from './prose';
import { checkBalanced, passageIn } from './range';
import { trim } from './strings';
import { type Enclosure, type Survey, contextAt, surveyAt } from './survey';
import { checkWholeBlocks } from './template-blocks';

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

/** A comment in code, with the braces or the stand-in that came with it. */
function codeComment(survey: Survey, buffer: Language, enclosure: Enclosure): Comment {
  const start = enclosure.from - 2;
  const end = enclosure.to + 2;
  const comment: Comment = { start, from: enclosure.from, to: enclosure.to, end, inCode: true };
  const before = spaceStart(start, 0) - 1;
  const after = spaceEnd(end);
  if (charAt(before) === '{' && charAt(after) === '}') {
    const known = survey.contexts.has(before) ? survey : surveyAt(buffer, [before]);
    const brace = contextAt(known, before);
    if (brace.ground === 'text')
      return { ...comment, start: before, end: after + 1, inCode: false };
  }
  if (textBetween(Math.max(0, start - STAND_IN.length), start) === STAND_IN)
    comment.start -= STAND_IN.length;
  return comment;
}

/** The comment that an enclosure is the text of, if it has a form that we write. */
function commentOf(survey: Survey, buffer: Language, enclosure: Enclosure): Comment[] {
  const from = enclosure.from;
  const before = textBetween(Math.max(0, from - LONGEST_DELIMITER), from);
  if (enclosure.kind !== 'comment') return [];
  const forms = (buffer.jsx ? [] : commentForms(buffer)).concat(HTML_COMMENT);
  for (let index = 0; index < forms.length; index += 2) {
    if (!before.endsWith(forms[index])) continue;
    const to = find(forms[index + 1], from, END);
    if (to === END) continue;
    const start = from - forms[index].length;
    return [{ start, from, to, end: to + forms[index + 1].length, inCode: false }];
  }
  const inCode = !enclosure.inMarkup && before.endsWith('/*') && hasAt(enclosure.to, '*/');
  return inCode ? [codeComment(survey, buffer, enclosure)] : [];
}

/** The outermost comment that holds an offset, delimiters and all, as a list of one or none. */
function commentAt(buffer: Language, offset: number): Comment[] {
  const near: number[] = [];
  for (let each = offset - LONGEST_DELIMITER; each <= offset + LONGEST_DELIMITER; each++) {
    if (each >= 0) near.push(each);
  }
  const survey = surveyAt(buffer, near);
  const seen: number[] = [];
  for (const probe of near) {
    for (const enclosure of contextAt(survey, probe).enclosures) {
      if (seen.includes(enclosure.from)) continue;
      seen.push(enclosure.from);
      for (const comment of commentOf(survey, buffer, enclosure)) {
        if (comment.start <= offset && offset < comment.end) return [comment];
      }
    }
  }
  return [];
}

/** In code, only an element comes out of a comment, and only where no other value stands. */
function checkUncommentable(comment: Comment): void {
  if (!/^<.*>$/s.test(trim(textBetween(comment.from, comment.to))))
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
  const splices = [
    { from: comment.start, to: first, text: '' },
    { from: last, to: comment.end, text: '' },
  ];
  return { splices, cursor: 0 };
}

function formFor(passage: Passage, buffer: Language, text: string): string[] {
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
  return forms.slice(text.includes('\n') ? forms.length - 2 : 0);
}

function putInComment(passage: Passage, buffer: Language): Change {
  const text = textBetween(passage.from, passage.to);
  if (text === '') throw 'the range is blank';
  const form = formFor(passage, buffer, text);
  let enders = [form[1].includes('*/') ? '*/' : form[1]];
  // The statement may be written with other spaces.
  if (form[1].includes('endcomment')) enders = ['endcomment'];
  if (form[1] === '-->') enders = buffer.name === 'xml' ? ['--'] : ['-->', '--!>'];
  for (const ender of enders) {
    if (text.includes(ender)) throw `the text holds "${ender}", which a comment cannot`;
  }
  const splices = [
    { from: passage.from, to: passage.from, text: `${form[0]} ` },
    { from: passage.to, to: passage.to, text: ` ${form[1]}` },
  ];
  return { splices, cursor: form[0].length + (text.startsWith('<') ? 2 : 1) };
}

export function toggleComment(buffer: Language, cursor: number, count: number): Change {
  // This scan goes first: it has the timeout, and leaves checkpoints for the others.
  const elements = nearestElements(buffer, cursor, cursor, count);
  for (const comment of count > 1 ? [] : commentAt(buffer, cursor))
    return uncomment(comment, buffer);
  const element = requireWhole(fromCount(elements, count)[0]);
  // A template's code still runs in an HTML comment.
  if (commentForms(buffer)[0] !== HTML_COMMENT[0]) checkWholeBlocks(element, buffer);
  const from = element.opener.start;
  const to = element.closer.end;
  return putInComment({ ...readPassage(buffer, from, from, [to]), to }, buffer);
}

/** A range that lies within one comment takes it away. */
export function toggleCommentIn(buffer: Language, range: Place[]): Change {
  const passage = passageIn(buffer, range);
  for (const comment of commentAt(buffer, passage.from)) {
    if (passage.to <= comment.end) return uncomment(comment, buffer);
  }
  checkBalanced(passage, buffer);
  return putInComment(passage, buffer);
}
