/** Has the editor say that it waits, over a local socket. answer.vim and answer.lua are its side. */
import { once } from 'node:events';
import { type AddressInfo, type Socket, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Editor } from '../editor';
import { type Target, holds } from '../targets';
import { ESCAPE_MS, type Pace } from './pace';

const HOST = '127.0.0.1';
const ASK_AGAIN_MS = 100;

export async function byAsking(target: Target): Promise<Pace> {
  if (!holds(target, "has('nvim') || has('channel') && has('timers')"))
    throw new Error(`${target.binary} lacks +channel or +timers. On Linux, try PACE=watch.`);
  const server = createServer({ noDelay: true });
  await once(server.listen(0, HOST), 'listening');
  const { port } = server.address() as AddressInfo;
  let socket: Socket | undefined;
  // The editor is killed at the end. If it dies sooner, waitUntil() says so.
  server.on('connection', (made) => (socket = made.on('error', () => {})));
  let asked = 0;

  async function ask(editor: Editor, question: { key?: string; escapeMs?: number }) {
    await editor.waitUntil(() => socket !== undefined);
    const line = `${JSON.stringify({ ...question, id: ++asked })}\n`;
    const answer = new Promise<boolean>((resolve) => socket?.once('data', () => resolve(true)));
    let tries = 0;
    await editor.waitUntil(() => {
      // CTRL-C can make Vim drop a question.
      if (tries++ === 0 || !target.neovim) socket?.write(line);
      return Promise.race([answer, setTimeout(ASK_AGAIN_MS, false)]);
    });
  }

  const script = join(import.meta.dirname, target.neovim ? 'answer.lua' : 'answer.vim');
  return {
    vimrc: [
      `let g:harness = {'host': '${HOST}', 'port': ${port}}`,
      `execute 'source' fnameescape('${script}')`,
    ],
    press(editor, key) {
      // Neovim reads its terminal in another thread or process, so a question could overtake a key.
      if (target.neovim) return ask(editor, { key: key === '<' ? '<lt>' : key });
      editor.send(key);
      return ask(editor, key === '<Esc>' ? { escapeMs: ESCAPE_MS } : {});
    },
    settle: (editor) => ask(editor, {}),
    close: () => void server.close(),
  };
}
