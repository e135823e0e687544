/** Which edits count as renames, judged from the two texts alone. See unmark() for the marks. */
import { describe, expect, test } from 'vitest';
import { play, unmark } from './play';

const FAR = '\nx'.repeat(300);

const RULES: Record<string, string[][]> = {
  'a name is followed': [
    ['in two pairs, from either end', '<[a|c]><«b|d»></[b|d]></«a|c»>'],
    ['in twins in a row', '<[b|i]></«b|i»><[b|i]></«b|i»>'],
    ['from the wrong ends of two twins', '<«b|i»>\n <[b|i]>\n </«b|i»>\n</[b|i]>'],
    [
      'in the balanced run of flat twins',
      ' <[b|i]>\n </«b|i»>\n<u>\n <b>\n <[b|i]>\n </b>\n <b>\n </b>',
    ],
    ['in the balanced one of two flat names', '<[a|c]>\n</«a|c»>\n<b>\n<[b|d]>\n</b>'],
    ['in a reindented text', '<a>\n[|\n ]<[b|i]>\n[| ]</«b|i»>\n</a>'],
    ['where it ends its string', "'<[b|em]' . $c . '>x</«b|em»>'"],
    ['to an emptied heading level', '<h[1|] a="b">x</h«1|»>'],
    ['when a space cuts it short', '<p[| ]hidden>x</p«hidden|»>'],
    ['in a tag that goes on below', '<[b|a]\n c>x</«b|a»>'],
    ['in such a tag with a new attribute', '<[b c|i e]\n d>x</«b|i»>'],
    ['in a tag that gains a line', '<[b|i\n] c\n d>x</«b|i»>'],
    ['in a tag that loses a line', '<[b\n c|em d]>x</«b|em»>'],
    ['with a tag in its attribute', '<[b|a c={<d>}]>x</«b|a»>'],
    ['with a tag in a quoted value', "<[b|a] c='<i>y</i>'>x</«b|a»>"],
    ['with code in a value', '<[b|a c="<?= 1 ?>"]>x</«b|a»>'],
    ['with another word after its child', '<[b|a]>x<i>[y|]</i></«b|a»>'],
    ['when its last child goes', '<[b|a]>x[\n  y > |]\n</«b|a»>'],
  ],
  'code in a name': [
    ['is copied', '<[b|h{{ n }}]>x</«b|h{{ n }}»>'],
    ['after a hyphen', '<[b|x-<%= n %>]>x</«b|x-<%= n %>»>'],
    ['in brackets', '<[b|h@(n)]>x</«b|h@(n)»>'],
    ['with quotes', '<h[2|{{"2"}}]>x</h«2|{{"2"}}»>'],
    ['may be all of it', '<[b|{{ a }}]>x</«b|{{ a }}»>'],
    ['may be a placeholder', '<[b|${a}] c>x</«b|${a}»>'],
    ['may change', '<t{{ a [b|c] }}>x</t{{ a «b|c» }}>'],
    ['may be typed into a closer', '<t«|{{ a }}»>x</t[|{{ a }}]>'],
    ['may be taken from a closer', '<h«{{ a }}|2»>x</h[{{ a }}|2]>'],
  ],
  'code for attributes stays in the opener': [
    ['when it is typed', '<b[|{{ c }}]>x</b>'],
    ['when it comes with a new name', '<[b|em{{ c }}]>x</«b|em»>'],
    ['when the opener is renamed', '<[b|th]{{ c }}>x</«b|th»>'],
    ['when the closer is renamed', '<«b|a»{{ c }}>x</[b|a]>'],
    ['when the code before it goes', '<h[{{ a }}|2]{{ b }}>x</h«{{ a }}|2»>'],
    ['when the code before it changes', '<h{{ [a|c] }}{{ b }}>x</h{{ «a|c» }}>'],
    ["when the closer's code goes", '<h«{{ a }}|2»{{ b }}>x</h[{{ a }}|2]>'],
  ],
  'what comes or goes beside a name does not hide it': [
    ['an element after it', '<[b|em]>[|<i>y</i><br>]x</«b|em»>'],
    ['an element before it', '[|<i></i>]<[b|em]>x</«b|em»>'],
    ['a fragment', '<[b|em]>[|<>y</>]x</«b|em»>'],
    ['fewer elements', '<[b|em]>[<i>y</i><u/>|]x</«b|em»>'],
    ['a void tag that trades places with it', '[<b><br>|<HR><em>]x</«b|em»>'],
    ['a comment and a comparison', '<[b|em]>[|<!-- y --> 1 < 2 ]x</«b|em»>'],
    ['a child that is begun below', '<[b|em]>[|\n  <ul>]\n</«b|em»>'],
    ['an element in place of the next line', '<[b>\nx|em><i>y</i>]\n</«b|em»>'],
    ['an element, in lines that were joined', '<p>[\n| ]<[b|em]>[|<i></i>]x</«b|em»>[\n| ]</p>'],
    ['a tag that moved', '<[b|i]>\n[<u>\nx|x\n<u>]\n</«b|i»>'],
    ['a pair of the new name', '<[b|i]>\n[x|<i>]\ny\n[z|</i>]\n</«b|i»>'],
    [
      'a child of the new name, with other attributes',
      '<u c[|d]>\n<[b|i]>[|\n <i></i>]\n</«b|i»></u>',
    ],
  ],
  'a tag that became others is not followed': [
    ['two tags', '[<b>|<i><u>]x</b>'],
    ['two lines', '[<b>|<i>\n<u>]\n</b>'],
    ['a tag and a fragment', '[<b>|<i><>]x</b>'],
    ["a tag and a fragment's closer", '[<b>|<i></>]x</b>'],
    ['two tags after an indented line', '[<b>|<i><u>\n x]\n</b>'],
    ['two tags, and a new line above', '[<b>|x\n <i><u>]\n</b>'],
    ['an element and two openers', '[<b>|<p></p><ul>\n <li>]\n</b>'],
    ['two openers, of which either may be it', '[<b>\n x|<ul>\n <li>\n  y]\n</b>'],
    ['lines for two tags', '[<a><b>|<c>\n <d>\n <e>]\n</b></a>'],
    ['a closer and an indented opener', '[<b>|</i>\n <u>]\n</b>'],
    ['lines of other tags', '[<b>\n<u></u>|<i>\n<s/>\n<s/>]\n</b>'],
    ['lines in place of its attributes', '<[b c|i e\n f]\n d>x</b>'],
    ['an opener in place of its element', '[<b>x</b>|<i>]'],
  ],
  'a tag that is not whole is not followed': [
    ['self-closing', '<[b|hr/]>x</b>'],
    ['commented out', '<[b|!--b--]>x</b>'],
    ['an opener made a closer', '<[b|/i]>x</b>'],
    ['the same beside a rename', '<[a|c]><[b|/d]></b></a>'],
    ['a closer made an opener', '<b>x<[/b|i]>'],
    ['without its bracket', '<b[>|]x</b>'],
    ['with a later bracket', '<b[>|]x > y</b>'],
    ['joined to its attribute', '<b[\n|]c>x</b>'],
    ['joined to an indented attribute', '<b[\n\t |]c d>x</b>'],
    ['with a name that goes on in another string', "'<h[2|' . $n . ']>x</h2>'"],
    ['with no name', '<[b|]>x</b>'],
    ['with a digit for a name', '<[b|1]>x</b>'],
    ['with a dashed attribute for a name', '<[b |]data-a=c>x</b>'],
    ['with a wide space in its name', '<b[|\xe3\x80\x80c]>x</b>'],
    ['with a no-break space in its name', '<[b|i\xc2\xa0c]>x</b>'],
    ['with a tag put before its name', '<[|<i>]b>x</b>'],
    ['with an attribute for a name', '<[b |]a=c>x</b>'],
    ['the same, going on below', '<[b |]a=c\n>x</b>'],
  ],
  'the partner is found in a changed line': [
    ['with more text', '<[b|a]>\n<i>x[|x]</«b|a»>'],
    ['with another bracket', '<[b|a]>\n</«b|a»>[| >]'],
    ['with a tag after it', '<[b|a]>\n</«b|a»>[|<u>]'],
    ['with a tag before it', '<[b|a]>\n[|<br>]</«b|a»>'],
    ['that was split', '<[b|a]>[ |\n]x[ |\n]</«b|a»>'],
  ],
  'a partner that the edit changed is left': [
    ['renamed', '<[b|i]>x</[b|u]>'],
    ['renamed on its own line', '<[b|i]>\n</[b|u]>'],
    ['made an opener', '<[b|i]>\n<[/|]b>'],
    ['made a closer', '<[|/]b>\n</[b|i]>'],
    ['in a rewritten line', '<[b|i]>\n[<u></b>|</b><s><s>]'],
  ],
  'lines that trade places rename nothing': [
    ['openers', '[<p>\n<b>|<b>\n<p>]\n</b>\n</p>'],
    ['closers', '<p>\n<b>\n[</b>\n</p>|</p>\n</b>]'],
    ['with other attributes', '[<p>\n<b c>|<b d>\n<p>]\n</b>\n</p>'],
    ['with a new tag', '[<a>\n<b>|<b>\n<a>]\n</b>\n</a>\n[x|<u>]'],
    ['but names in one line may', '<[b|i]>x</«b|i»> <[i|b]>y</«i|b»>'],
    ['or an opener and a closer', '<[b|i]>x</«b|i»>\n<«i|b»>y</[i|b]>'],
    ['or names that shift along', '<h[1|2]>\n</h«1|2»>\n<h[2|3]>\n</h«2|3»>'],
    ['or the code in names', '<h{{ [a|b] }}>x</h{{ «a|b» }}>\n<h{{ [c|d] }}>y</h{{ «c|d» }}>'],
  ],
  'a patch has seen to a name itself': [
    ['if it closes the new one', '<[b|i]>\n[x|</i>]\n</b>'],
    ['if it opens the old one again', '<[b|i]>\n[x|<b>]\n</b>'],
    ['if it doubles a closer of the old one', '<[b|i]>\n</b>[|</b>]'],
    ['if it makes two twins one', '<[b|i]>\n <b>[<b>|]\n </b></b>\n</b>'],
    ['if it removes a closer of the old one', '<[b|i]>\n\n[</b>|x]\n</b>'],
  ],
  'a stray tag of the new name': [
    ['is the partner of a mended opener', '<[b|i]>x</i></b>'],
    ['is the partner of a mended closer', '<b>\n<i>\n</[b|i]>'],
    ['is so however far the old one is', `<[b|i]>\n</i>${FAR}\n</b>`],
    ['is not if it lies deeper', '<[b|i]>\n  </i>\n</«b|i»>'],
    ['is not after the pair', '<[b|i]>x</«b|i»></i>'],
    ['is not before the pair', '<i><«b|i»>x</[b|i]>'],
    ['is not a child', '<[b|i]><i></i></«b|i»>'],
  ],
};

describe.each(Object.entries(RULES))('%s', (_, cases) => {
  test.each(cases)('%s', (_, marked) => {
    const { before, after, want } = unmark(marked);
    expect(play('html', before, after).text).toBe(want);
  });
});

test('in XML, a name that is void in HTML follows beside another', () => {
  const { before, after, want } = unmark(
    '<[item|entry]><[link|source]>\n</«link|source»></«item|entry»>',
  );
  expect(play('xml', before, after).text).toBe(want);
});

/** The second line is put over the old one, and the others are edited. */
test.each([
  ['renames nothing', 'x\n<[b|i]>\n</b>'],
  ['may take away a partner', '<[b|i]>\nx</[b|u]>'],
  ['may close the new name', '<[b|i]>\n</[u|i]>\n</b>'],
  ['may take away a twin', '<[b|i]>\n<[b|u]>\n</b>\n</b>'],
  ['may keep a partner between new tags', '<[b|i]>\n<[br|hr]></«b|i»><[br|hr]>'],
])('a line that is put over another %s', (_, marked) => {
  const { before, after, want } = unmark(marked);
  const hunks = before.split('\n').map((line, row) => {
    return { first: row, count: 1, oldFirst: row, before: [line], replaced: row === 1 };
  });
  expect(play('html', before, after, { hunks }).text).toBe(want);
});

test('a partner is found in a run of lines that were only indented', () => {
  const { before, after, want } = unmark('<[b|i]>\nx\n[| ]y\n[| ]z</«b|i»>');
  const hunks = [
    { first: 0, count: 1, oldFirst: 0, before: ['<b>'], replaced: false },
    { first: 2, count: 2, oldFirst: 2, before: ['y', 'z</b>'], replaced: false },
  ];
  expect(play('html', before, after, { hunks }).text).toBe(want);
});

test.each([
  [0, 0, 'x<[a|c]></a> <[b|d]>\n</b>'],
  [0, 1, 'x<[a|c]></«a|c»> <[b|d]>\n</b>'],
  [0, 3, 'x<[a|c]></«a|c»> <[b|d]>\n</b>'],
  [0, 4, 'x<[a|c]></a> <[b|d]>\n</b>'],
  [0, 9, 'x<[a|c]></a> <[b|d]>\n</«b|d»>'],
  [0, 1, 'xyz\n<[a|c]\n b></a>'],
  [1, 3, 'xyz\n<[a|c] d\n b></«a|c»>'],
  [2, 1, 'xyz\n<[a|c]\n b></«a|c»>'],
  [1, 1, 'xyz <[a|c]\n b></«a|c»>'],
  [1, 7, '[<a>\nsome text|<c>]\n</«a|c»>'],
])('with row %i and column %i noted, only that tag is followed: %j', (row, column, marked) => {
  const { before, after, want } = unmark(marked);
  expect(play('html', before, after, { noted: { row, column } }).text).toBe(want);
});
