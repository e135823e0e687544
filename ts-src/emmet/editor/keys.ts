/** What each of Emmet's keys does in each mode. */
import { move } from '../../elements/editor/motions';
import { nameOf } from '../../host/vim';
import { prompt, runOnLines } from './commands';
import { runInserting } from './inserting';
import {
  commentSelectedLines,
  commentSelectionInPage,
  moveToEmptyValue,
  runInPage,
} from './tagless';

interface Binding {
  mode: string;
  lhs: string;
  rhs: string;
}

interface Key {
  key: string;
  /** The name in its `<Plug>(tagalong-name)`. */
  name: string;
  /** The modes in which the key leads straight to that. */
  modes: string;
}

/**
 * `remove-key` and the like also act on the CSS or Pug within a page. They have names of their own, so that
 * the plain `<Plug>(tagalong-remove)` keeps to the page's elements there.
 */
const KEYS: Key[] = [
  { key: ',', name: 'expand', modes: 'ni' },
  { key: ';', name: 'expand-word', modes: 'ni' },
  { key: 'u', name: 'update', modes: 'ni' },
  { key: 'd', name: 'inward', modes: 'nxo' },
  { key: 'D', name: 'outward', modes: 'nxo' },
  { key: 'n', name: 'next-point', modes: 'nxoi' },
  { key: 'N', name: 'previous-point', modes: 'nxoi' },
  { key: 'i', name: 'image-size', modes: 'ni' },
  { key: 'a', name: 'link', modes: 'ni' },
  { key: 'A', name: 'quote', modes: 'ni' },
  { key: 'c', name: 'highlight', modes: 'nxi' },
  { key: 'm', name: 'merge', modes: 'nxi' },
  { key: 'k', name: 'remove-key', modes: 'ni' },
  { key: 'j', name: 'toggle-empty-key', modes: 'ni' },
  { key: '/', name: 'comment-key', modes: 'nxi' },
];

/** Every key is mapped in every mode, so that none is left with Vim's meaning. */
const MODES = ['n', 'x', 's', 'o', 'i'];

function plug(name: string): string {
  return `<Plug>(tagalong-${name})`;
}

function bind(mode: string, name: string, rhs: string): Binding {
  return { mode, lhs: plug(name), rhs };
}

function fromNormal(command: string): string {
  return `:<C-U>${command}<CR>`;
}

function fromInsert(command: string): string {
  return `<C-R>=${nameOf(runInserting)}("${command}")<CR>`;
}

/** For what prompts or moves, since `<C-R>=` would move the cursor without undo's knowledge. */
function afterCtrlO(command: string): string {
  return `<C-\\><C-O>:call ${nameOf(runInserting)}("${command}")<CR>`;
}

function lineCommandBindings(tagless: boolean): Binding[] {
  const onSelection = tagless ? nameOf(commentSelectedLines) : nameOf(commentSelectionInPage);
  const bindings = [bind('x', 'comment-key', fromNormal(`call ${onSelection}()`))];
  for (const name of ['comment', 'remove', 'toggle-empty']) {
    const onLine = `call ${nameOf(runOnLines)}('${name}', '', 0)`;
    const counted = tagless ? onLine : `call ${nameOf(runInPage)}('${name}', v:count)`;
    const single = tagless ? onLine : `call ${nameOf(runInPage)}('${name}', 0)`;
    bindings.push(bind('n', `${name}-key`, fromNormal(counted)));
    bindings.push(bind('i', `${name}-key`, fromInsert(single)));
    if (tagless) bindings.push(bind('n', name, fromNormal(onLine)));
  }
  return bindings;
}

function pointBindings(name: 'next-point' | 'previous-point', tagless: boolean): Binding[] {
  if (!tagless) return [bind('i', name, afterCtrlO(`call ${nameOf(move)}('${name}', 1, 0)`))];
  const command = `call ${nameOf(moveToEmptyValue)}(${Number(name === 'next-point')})`;
  return [bind('i', name, afterCtrlO(command)), bind('n', name, fromNormal(command))];
}

/** The buffer's own `<Plug>` mappings. With no tags, some cover those that plugin.ts defines. */
export function plugBindings(tagless: boolean): Binding[] {
  return [
    // Esc alone would step back, perhaps out of the element's content.
    bind('i', 'escape', '<Esc>g`^'),
    bind('x', 'escape', '<Esc>'),
    bind('o', 'escape', '<Esc>'),
    bind('s', 'visual', '<C-G>'),
    bind('i', 'update', afterCtrlO(`call ${nameOf(prompt)}('update', 0)`)),
    bind('i', 'highlight', afterCtrlO('TagalongEmmet highlight')),
    ...['image-size', 'link', 'quote', 'merge'].map((name) =>
      bind('i', name, fromInsert(`TagalongEmmet ${name}`)),
    ),
    ...lineCommandBindings(tagless),
    ...pointBindings('next-point', tagless),
    ...pointBindings('previous-point', tagless),
  ];
}

function keysFor(key: Key, mode: string): string {
  if (key.modes.includes(mode)) return plug(key.name);
  if (mode === 's') return plug('visual') + keysFor(key, 'x');
  if (mode === 'o') return plug('escape');
  if (mode === 'x' && key.name.startsWith('expand')) return plug('wrap');
  return plug('escape') + plug(key.name);
}

export function keyBindings(leader: string): Binding[] {
  return KEYS.flatMap((key) =>
    MODES.map((mode) => ({ mode, lhs: leader + key.key, rhs: keysFor(key, mode) })),
  );
}
