/** Reads the examples out of a help file or the README. Their form is in doc/testing.md. */
import { CURSOR } from '../harness/editor';

export interface Example {
  line: number;
  vimrc: string[];
  filetype: string;
  /** With the harness's mark for the cursor. */
  before: string;
  keys: string;
  after: string;
  /** Parts of what the editor prints. */
  shows: string[];
}

/** Loose on purpose, so that a label which is written wrongly is reported and not passed over. */
const LIKE_A_LABEL = /^\s*(vimrc|filetype|before|type|keys|after|result|shows)(\s*:|\s\s|\t)/i;
const ORDER = /^(Vimrc )?(Filetype )?Before Type After( Shows)?$/;
const LABEL_WIDTH = 'Filetype: '.length;
/** A blank line, the start or the end of a block in a help file, or a fence in Markdown. */
const BOUNDARY = /^\s*$|(^| )>$|^<|^```/;

function parseExample(lines: string[], line: number): Example {
  const fail = (problem: string) => new Error(`The example at line ${line} ${problem}`);
  const indent = lines[0].slice(0, lines[0].search(/\S/));
  const fields: [label: string, values: string[]][] = [];
  for (const text of lines) {
    const margin = text.slice(indent.length, indent.length + LABEL_WIDTH);
    const value = text.slice(indent.length + LABEL_WIDTH);
    if (!text.startsWith(indent) || !/^(\w+:)? +$/.test(margin) || value === '')
      throw fail(`is not lined up: ${text}`);
    if (margin.trim() !== '') fields.push([margin.trim().slice(0, -1), []]);
    fields[fields.length - 1][1].push(value);
  }
  const labels = fields.map(([label]) => label).join(' ');
  if (!ORDER.test(labels)) throw fail(`has the labels "${labels}", which do not fit ${ORDER}`);
  const { Vimrc, Filetype, Before, Type, After, Shows } = Object.fromEntries(fields);
  const aroundCursor = Before.join('\n').split('|');
  if (aroundCursor.length !== 2) throw fail('needs exactly one | for the cursor');
  return {
    line,
    vimrc: Vimrc ?? [],
    filetype: Filetype?.join('') ?? 'html',
    before: aroundCursor.join(CURSOR),
    keys: Type.join(''),
    after: After.join('\n'),
    shows: Shows ?? [],
  };
}

/** Any paragraph that has a label is an example. Throws if one is malformed. */
export function examplesIn(text: string): Example[] {
  const examples: Example[] = [];
  let paragraph: string[] = [];
  for (const [index, line] of [...text.split('\n'), ''].entries()) {
    if (!BOUNDARY.test(line)) {
      paragraph.push(line);
      continue;
    }
    if (paragraph.some((each) => LIKE_A_LABEL.test(each)))
      examples.push(parseExample(paragraph, index + 1 - paragraph.length));
    paragraph = [];
  }
  return examples;
}
