/** Documents in which twins hide in each kind of comment, string and code that a language's row names. */
import fc from 'fast-check';
import type { Language, Syntax } from '../../ts-src/engine/languages/language';
import { JSX } from '../../ts-src/engine/languages/syntaxes';
import { steer } from '../../ts-src/engine/scanner/blocks';
import { newNest } from '../../ts-src/engine/scanner/nesting';

/** What stands before and after the hidden twins, and whether they may span lines. */
type Hider = [before: string, after: string, multiline: boolean];

function inCode(open: string, close: string, syntax: Syntax): Hider[] {
  const strings = [...syntax.quotes].map((quote): Hider => {
    const multiline = syntax.multilineStrings || (quote === '`' && syntax.javascript);
    return [quote, quote, multiline];
  });
  const comments = syntax.lineComments.map((mark): Hider => [`${mark} `, '\n', false]);
  if (comments.length > 0) comments.push(['/* ', ' */', true]);
  if (syntax.heredocs) strings.push(['<<<END\n', '\nEND', true]);
  return [...strings, ...comments].map(([before, after, multiline]) => [
    `${open}f(${before}`,
    `${after}) ${close}`,
    // A start nearby does not read the strings above it, and so takes a `>` in one for this closer.
    multiline && close !== '>',
  ]);
}

export function hidersOf(language: Language): Hider[] {
  const hiders = language.inText.flatMap((delimiter): Hider[] => {
    const { open } = delimiter;
    const lead = delimiter.startsLine ? '\n' : '';
    switch (delimiter.kind) {
      case 'comment':
        return [[`${lead}${open} `, ` ${delimiter.close}`, delimiter.close !== '\n']];
      case 'code':
        return inCode(open, delimiter.close, delimiter.syntax);
      case 'expression': {
        // A comment in code may hold the code's own delimiters.
        const nesting: Hider = [
          `${open}f(/* ${open} a ${delimiter.close} `,
          ` */) ${delimiter.close}`,
          true,
        ];
        const hiders = inCode(open, delimiter.close, delimiter.syntax);
        return delimiter.syntax.lineComments.length > 0 ? [...hiders, nesting] : hiders;
      }
      case 'directive':
        return inCode(open.endsWith('(') ? open : `${open}f(`, ')', delimiter.syntax);
      case 'fence':
        return [[`\n${open[0].repeat(3)}\n`, `\n${open[0].repeat(3)}\n`, true]];
      case 'match': {
        const whole = (text: string) => delimiter.pattern.exec(text)?.[0] === text;
        return whole(`${open} \n<b> ${delimiter.close}`)
          ? [[`${open} `, ` ${delimiter.close}`, true]]
          : [];
      }
      default:
        return [];
    }
  });
  for (const { kind, opens, close } of language.blocks?.stretches ?? [])
    if (kind === 'comment' && language.inText.some(({ steers }) => steers))
      hiders.push([`${opens[0]} %}`, `{% ${close} %}`, true]);
  if (language.rawNames.length > 0)
    hiders.push(['<textarea>', '</textarea>', true], ...inCode('<script>', '</script>', JSX));
  const { blocks } = language;
  const steers = ([before, after]: Hider) => blocks && steer(newNest(0), before + after, blocks);
  return [...hiders.filter((hider) => !steers(hider)), ['<i title="', '"></i>', true]];
}

/** `»` stands for the element's indent, and `…` for a run of lines. */
const HIDDEN = ['<b>', '</b>', '</b><b>', '<b></b>'];
const HIDDEN_LINES = [
  '\n»<b>',
  '\n»</b>\n»<b>\n',
  'x\n»</b>',
  '<b>\n»  x\n»</b>',
  '…\n»<b>',
  '</b>…',
];

/** Its real tags are `<b real>` and `</b >`. */
export function hidingDocuments(language: Language) {
  const hidden = fc
    .constantFrom(...hidersOf(language))
    .chain(([before, after, multiline]) =>
      fc
        .constantFrom(...HIDDEN, ...(multiline ? HIDDEN_LINES : []))
        .map((twins) => before + twins + after),
    );
  const element = (depth: number): fc.Arbitrary<(indent: string) => string> => {
    const leaf = fc.oneof(hidden, hidden, fc.constantFrom('x', '…')).map((text) => () => text);
    const child = depth > 0 ? fc.oneof(leaf, element(depth - 1)) : leaf;
    const layout = fc.constantFrom('\n»  ', '\n»  ', '\n»', '');
    const children = fc.array(fc.tuple(layout, child), { maxLength: 3 });
    return fc
      .tuple(children, fc.constantFrom('\n»', '\n»', ''))
      .map(([parts, last]) => (indent) => {
        const content = parts
          .map(([space, part]) => space + part(indent + space.slice(2)))
          .join('');
        return `<b real>${content}${last}</b >`
          .replaceAll('»', indent)
          .replaceAll('…', `\n${indent}  …`);
      });
  };
  return fc.tuple(element(2), fc.constantFrom(1, 10, 120)).map(([root, rows]) => {
    const page = root('  ').replace(/\n[ \n]*…/g, (line) =>
      line.replace('…', '<u>y</u>').repeat(rows),
    );
    return language.script ? `const a = (\n  ${page}\n);` : `<main>\n  ${page}\n</main>`;
  });
}
