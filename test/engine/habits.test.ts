/** The other end, done by habit, is not done twice. */
import { expect, test } from 'vitest';
import { play } from './play';

const element = (opener: string, closer: string) => `<${opener}>\nx\n</${closer}>`;

/** Renames the opener, and then makes each of `later`: the names at both ends after an edit. */
function texts(first: string, second: string, later: [string, string][]): string[] {
  let played = play('xml', element(first, first), element(second, first));
  return later.map((names) => {
    played = play('xml', played.text, element(...names), { habits: played.habits });
    return played.text;
  });
}

test.each([
  ['Card', 'UserCard', 'UserUserCard'],
  ['Card', 'CardItem', 'CardItemItem'],
  ['Card', 'CustomCard', 'CustomCustomCard'],
  ['Card', 'MyCardX', 'MyMyCardXX'],
  ['Ui.ButtonX', 'Ui.IconButtonX', 'Ui.IconIconButtonX'],
  ['div', 'main', 'mainn'],
  ['é', 'éè', 'éèè'],
  ['div', 'my-card', 'my-card-card'],
  ['div', 'motion.div', 'motion.div.div'],
  ['Ui.Card', 'Ui.my-box', 'Ui.my-my-box'],
  ['UserCard', 'MyCard', 'Myrd'],
  ['Cards', 'Card', 'Car'],
  ['MyUserCard', 'UserCard', 'erCard'],
])('after %s became %s, %s is put back, and stands when it is made again', (a, b, c) => {
  const twice: [string, string] = [b, c];
  expect(texts(a, b, [twice, twice])).toEqual([element(b, b), element(c, c)]);
});

test('the end that the user edited first may have that name', () => {
  const name = 'UserUserCard';
  expect(texts('Card', 'UserCard', [[name, 'UserCard']])).toEqual([element(name, name)]);
});

test.each(['NewUserCard', 'Card', 'User', 'UserCards', 'UserCar'])(
  '%s at the other end is a rename',
  (name) => {
    expect(texts('Card', 'UserCard', [['UserCard', name]])).toEqual([element(name, name)]);
  },
);

test('each of several edits at one end is put back at the other', () => {
  const later: [string, string][] = [
    ['UserCardBox', 'UserCard'],
    ['UserCardBox', 'UserUserCardBox'],
    ['UserCardBox', 'UserCardBoxBox'],
  ];
  expect(new Set(texts('Card', 'UserCard', later))).toEqual(
    new Set([element('UserCardBox', 'UserCardBox')]),
  );
});

test('a deletion is forgotten at the next rename', () => {
  const later: [string, string][] = [
    ['p', 'pan'],
    ['p', 'span'],
    ['span', 'pan'],
    ['pan', 'an'],
  ];
  expect(texts('span', 'pan', later).at(-1)).toBe(element('an', 'an'));
});
