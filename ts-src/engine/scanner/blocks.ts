/** Acts on the template statements that open, fork and end a conditional. */
import { matchEnd, vimPattern } from '../../host/text';
import type { Blocks, Stretch } from '../languages/language';
import { find, textBetween } from '../text/reader';
import type { MarkupFrame } from './frames';
import { type Nest, beginConditional, endConditional, forkConditional } from './nesting';

/** Longer code is not searched for an `if` or an `else`. Only indentation then checks the pairs around it. */
const LONGEST_STATEMENT: number = 8000;

/**
 * Opens, forks and ends conditionals as some code says, and returns whether it steers. `<?php } if ($b) { ?>`
 * does two of these, so each is replaced by a mark, and the marks are then obeyed in order.
 */
export function steer(nest: Nest, code: string, blocks: Blocks): boolean {
  if (!vimPattern(`${blocks.fork}|${blocks.end}|${blocks.open}`).test(code)) return false;
  let marked = blocks.noise ? code.replace(vimPattern(blocks.noise, 'g'), "'") : code;
  marked = marked.replace(vimPattern(blocks.fork, 'g'), '\fF;');
  marked = marked.replace(vimPattern(blocks.end, 'g'), '\fE;');
  marked = marked.replace(vimPattern(blocks.open, 'g'), '\fO;');
  for (const piece of marked.split('\f').slice(1)) {
    switch (piece.slice(0, 2)) {
      case 'O;':
        beginConditional(nest);
        break;
      case 'F;':
        forkConditional(nest);
        break;
      case 'E;':
        endConditional(nest);
    }
  }
  return true;
}

/**
 * Blade's directives cannot all be listed, since users add their own. `@role` opens a block if an `@endrole`
 * comes later.
 */
function opensOwnBlock(markup: MarkupFrame, statement: string, end: number): boolean {
  const pattern = markup.language.blocks?.custom;
  if (!pattern) return false;
  const length = matchEnd(statement, pattern);
  if (length < 0) return false;
  const ender = `${statement.charAt(0)}end${statement.slice(1, length)}`;
  const found = markup.hasEnder.get(ender) ?? find(ender, end, markup.limit) < markup.limit;
  markup.hasEnder.set(ender, found);
  return found;
}

function stretchBegunBy(statement: string, stretches: Stretch[]): Stretch | undefined {
  const lead = statement.slice(0, matchEnd(statement, /^\W*\w*/)).replace(/[ \t\n]+/, ' ');
  return stretches.find(({ opens }) => opens.includes(lead));
}

/** Acts on the code between two offsets, and returns where reading goes on. */
export function obey(markup: MarkupFrame, start: number, end: number): number {
  const blocks = markup.language.blocks;
  if (!blocks || end - start > LONGEST_STATEMENT) return end;
  const statement = textBetween(start, end);
  const stretch = blocks.stretches && stretchBegunBy(statement, blocks.stretches);
  if (stretch?.kind === 'comment') return find(stretch.close, end, markup.limit);
  if (stretch) {
    markup.verbatimEnd = find(stretch.close, end, markup.limit);
  } else if (!steer(markup.nest, statement, blocks) && opensOwnBlock(markup, statement, end)) {
    beginConditional(markup.nest);
  }
  return end;
}
