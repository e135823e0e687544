/** Holds our text objects to Vim's own `it` and `at` on plain HTML, in one real editor. */
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { Editor } from '../harness/editor';
import { TARGETS, holds } from '../harness/targets';

const space = fc.constantFrom('', '', '', ' ', '\n', '\n', '\n  ', '\n\t', ' \n\n  ');
const word = fc.constantFrom('x', 'é', 'one Two');

/** None is empty or void: the help tells how those differ. */
function element(depth: number): fc.Arbitrary<string> {
  const child = depth === 0 ? word : fc.oneof(word, element(depth - 1), element(depth - 1));
  const children = fc.array(fc.tuple(space, child), { minLength: 1, maxLength: 2 });
  return fc
    .tuple(fc.constantFrom('div', 'b', 'span'), fc.constantFrom('', ' id="a"'), children, space)
    .map(([name, rest, inner, end]) => `<${name}${rest}>${inner.flat().join('')}${end}</${name}>`);
}

const page = fc
  .tuple(fc.constantFrom('', '  ', 'a '), element(2), fc.constantFrom('', ' ', ' z', '\nz'))
  .map((parts) => parts.join(''));

/** `§` is the object's last key: `t` for Vim's and `T` for ours. */
const object = fc
  .tuple(fc.constantFrom('', '', '', '1', '2', '3'), fc.constantFrom('i§', 'a§'))
  .map((parts) => parts.join(''));
const register = fc.constantFrom('', '', '"a', '"A', '"_');
const OPERATORS = 'd d c y gU gu g~ g? > < = gq gw g@ zf !'.split(' ');
const ENDINGS: Record<string, string> = { c: 'new\x1b', '!': 'sort\r' };

function operation(forces: string[]): fc.Arbitrary<string[]> {
  const operator = fc.constantFrom(...OPERATORS);
  return fc
    .tuple(register, fc.constantFrom('', '', '', '2'), operator, fc.constantFrom(...forces), object)
    .map((keys) => [keys.join('') + (ENDINGS[keys[2]] ?? '')]);
}

const selection = fc
  .tuple(
    fc.constantFrom('v', 'v', 'v', 'V', '\x16', 'vl', 'vj', 'vb', 'Vj'),
    fc.array(object, { minLength: 1, maxLength: 4 }),
    register,
    fc.constantFrom('d', 'y', 'U'),
  )
  .map(([start, objects, name, operator]) => [start + objects.join('') + name + operator]);

/** The second of each pair of keys is typed on the same page, from the same place. */
const repeated = fc
  .tuple(fc.constantFrom('d', 'gU', '>'), object)
  .map((keys) => [keys.join(''), 'u', '.']);

const VIMRC = String.raw`
set shiftwidth=2 textwidth=20 operatorfunc=Note startofline
omap iT <Plug>(tagalong-inner)
xmap iT <Plug>(tagalong-inner)
omap aT <Plug>(tagalong-around)
xmap aT <Plug>(tagalong-around)
function! Note(type)
  let g:noted = [a:type, line("'["), line("']")] + (a:type ==# 'char' ? [col("'["), col("']")] : [])
endfunction
function! Play(trial, last)
  normal! zE
  silent %delete _
  call setline(1, a:trial.lines)
  for name in split('a - 0 1 2') | call setreg(name, 'old', 'v') | endfor
  let g:noted = []
  for keys in a:trial.keys
    let &undolevels = &undolevels
    call cursor(a:trial.cursor)
    execute 'normal' substitute(keys, '§', a:last, 'g')
    execute "normal! \<C-\>\<C-N>"
  endfor
  let registers = map(split('a - 0 1 2'), '[getreg(v:val), getregtype(v:val)]')
  let folds = map(range(1, line('$')), 'foldlevel(v:val)')
  " After an operator with V, ours leaves the cursor in the first column.
  let place = [line('.'), a:trial.keys[0] =~# '^[^V]\+V' ? 0 : col('.')]
  return {'lines': getline(1, '$'), 'registers': registers, 'cursor': place, 'noted': g:noted, 'folds': folds}
endfunction`.split('\n');

function trials(forces: string[]) {
  const keys = fc.oneof(operation(forces), operation(forces), selection, repeated);
  return fc.tuple(page, fc.nat(), keys).map(([text, place, keys]) => {
    const above = text.slice(0, place % text.length).split('\n');
    const cursor = [above.length, Buffer.byteLength(above[above.length - 1]) + 1];
    return { lines: text.split('\n'), cursor, keys };
  });
}

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) };

describe.concurrent.each(TARGETS)('$engine', (target) => {
  test('the text objects act as it and at do', { timeout: 400 * RUNS.numRuns }, ({ expect }) => {
    // Before this, mode() does not show that `V` followed the operator.
    const forces = holds(target, "has('nvim') || has('patch-8.1.0648')") ? ['', '', '', 'V'] : [''];
    const drawn = fc.sample(fc.noBias(trials(forces)), RUNS);
    const setup = { vimrc: VIMRC, files: { trials: JSON.stringify(drawn) } };
    return Editor.session(target, setup, async (editor) => {
      const play = "[Play(v:val, 't'), Play(v:val, 'T')]";
      await editor.run(`silent let g:played = map(json_decode(readfile('trials')[0]), "${play}")`);
      const played = await editor.evaluate<[object, object][]>('g:played');
      expect(played).toHaveLength(drawn.length);
      for (const [index, [vims, ours]] of played.entries())
        expect(ours, JSON.stringify(drawn[index])).toEqual(vims);
    });
  });
});
