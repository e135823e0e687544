/** Sees in /proc that the editor waits. It runs nothing in the editor, so a benchmark can use it. */
import { activity, bytesRead } from '../activity';
import type { Editor } from '../editor';
import type { Target } from '../targets';
import { ESCAPE_MS, type Pace } from './pace';

const QUIET_LOOKS = 2;

/** Returns once every thread has slept, and used no time, for some looks in a row. */
function settle(editor: Editor, looks = QUIET_LOOKS): Promise<void> {
  let quiet = 0;
  let lastCpu = -1;
  return editor.waitUntil(() => {
    const { asleep, cpuMs } = activity(editor.pid);
    quiet = asleep && cpuMs === lastCpu ? quiet + 1 : 0;
    lastCpu = cpuMs;
    return quiet >= looks;
  });
}

export function byWatching(target: Target): Pace {
  return {
    vimrc: [],
    async press(editor, key) {
      const before = bytesRead(editor.pid);
      editor.send(key);
      await editor.waitUntil(() => bytesRead(editor.pid) > before);
      await settle(editor, key === '<Esc>' && !target.neovim ? ESCAPE_MS : QUIET_LOOKS);
    },
    settle,
    close() {},
  };
}
