/** Neovim tells of each key, where Vim does not. */
import { runLua } from '../engine';

const heardKeys: string[] = [];

/** Has Neovim call a function before it acts on a key, whether typed or from a mapping. */
export function hearKey(key: string, handler: string): void {
  if (heardKeys.includes(key)) return;
  heardKeys.push(key);
  runLua('bridge', 'hearKey', [key, handler]);
}
