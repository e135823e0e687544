/** A piece of work ends as it does with no plugin and both ends edited by hand. */
import { describe, test } from 'vitest';
import { TARGETS, WATCHER, holds } from '../harness/targets';
import { html } from '../parsers/parsers';
import { differences } from '../work/play';
import { drawSequences } from '../work/sequences';

const TEXT = `<!doctype html>
<main class="page">
  <div id="a">
    <p>
      Please <b>save your work</b> first.
    </p>
    <div><span class="tag">one</span> <span>two</span></div>
    <ul>
      <li>
        <label for="x">three</label>
      </li>
    </ul>
  </div>
  <hr>
</main>
<!-- end -->`;

const SEED = Number(process.env.SEED ?? 1);
const COUNT = Number(process.env.EDITOR_RUNS ?? 5) * 4;

describe.concurrent.each(TARGETS)('$engine', (target) => {
  test.runIf(holds(target, WATCHER)).for([0, 1])(
    'with g:tagalong_live = %i',
    { timeout: COUNT * 10_000 },
    async (live, { expect }) => {
      const seed = SEED * 10 + TARGETS.indexOf(target) * 2 + live;
      const sequences = drawSequences(TEXT, html(TEXT).pairs, seed, COUNT);
      const page = { text: TEXT, filetype: 'html', vimrc: [`let g:tagalong_live = ${live}`] };
      expect(sequences).toHaveLength(COUNT);
      expect(await differences(target, page, sequences)).toEqual([]);
    },
  );
});
