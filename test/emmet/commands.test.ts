import { expect, test } from 'vitest';
import { runCommand } from './command';

test.each([
  ['html', 'update .a.b[c=2]', "<‸p class='a' c=1>x</p>", '<p class=\'a b\' c="2">x</p>'],
  ['jsx', 'update .a', '<‸P\n  b\n/>', '<P\n  b\n  className="a"\n/>'],
  [
    'jsx',
    'update .a',
    '<‸P className={b} />',
    '! className is code, so no class can be added to it',
  ],
  [
    'html',
    'update a>b',
    '<‸p></p>',
    '! an update takes one name, with classes, an id and attributes',
  ],
  ['html', 'wrap p', 'a <‸b>x</b> c', 'a <p><b>x</b></p> c'],
  [
    'html',
    'wrap .a',
    '<ul>\n  <‸li>x</li>\n</ul>',
    '<ul>\n  <li class="a">\n    <li>x</li>\n  </li>\n</ul>',
  ],
  ['html', 'expand .a', '<ul>‸</ul>', '<ul><li class="a"></li></ul>'],
  ['jsx', 'expand Ui.Box.a[b={c}]/', '‸', '<Ui.Box className="a" b={c} />'],
  ['xml', 'expand link+a/', '‸', '<link></link>\n<a/>'],
  ['html', 'expand-typed', '<p class="a">b>i{x y}‸</p>', '<p class="a"><b><i>x y</i></b></p>'],
  ['jsx', 'expand-typed', 'return (p‸)', 'return (<p></p>)'],
  ['html', 'expand-word', 'a.b‸', 'a.<b></b>'],
])('%s: %s on %j', (filetype, command, text, want) => {
  expect(runCommand(filetype, text, command)).toBe(want);
});
