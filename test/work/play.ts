/** Types sequences of work into an editor with the plugin, and into one without it. */
import { Editor } from '../harness/editor';
import type { Target } from '../harness/targets';
import type { Sequence, Step } from './sequences';

export interface Page {
  text: string;
  filetype: string;
  vimrc?: string[];
}

function textsAfter(target: Target, page: Page, runs: Step[][], plugins?: string[]) {
  const setup = { ...page, text: Buffer.from(page.text), plugins };
  return Editor.session(target, setup, async (editor) => {
    const texts: string[] = [];
    for (const steps of runs) {
      // Comment leaders and wrapping would make the text depend on the length of a name.
      await editor.run('silent edit!', 'setlocal formatoptions=');
      for (const { at, keys } of steps) {
        await editor.run(`call cursor(${at.join(', ')})`);
        await editor.type(keys);
      }
      texts.push(await editor.text());
    }
    return texts;
  });
}

/** The sequences that end otherwise than with both ends edited by hand, each with the lines that differ. */
export async function differences(target: Target, page: Page, sequences: Sequence[]) {
  const [followed, byHand] = await Promise.all([
    textsAfter(
      target,
      page,
      sequences.map((each) => each.followed),
    ),
    textsAfter(
      target,
      page,
      sequences.map((each) => each.byHand),
      [],
    ),
  ]);
  return sequences.flatMap((sequence, index) => {
    const [got, want] = [followed[index].split('\n'), byHand[index].split('\n')];
    const rows = [...(got.length > want.length ? got : want).keys()].filter(
      (row) => got[row] !== want[row],
    );
    const lines = rows
      .slice(0, 3)
      .map((row) => ({ line: row + 1, got: got[row], want: want[row] }));
    return rows.length === 0 ? [] : [{ steps: sequence.followed, lines }];
  });
}
