/** Keeps typing in step with an editor, so that no test needs a fixed sleep. */
import type { Editor } from '../editor';

export interface Pace {
  /** What the editor must run at its start. */
  vimrc: string[];
  /** Types one key, and returns once the editor waits for the next. */
  press(editor: Editor, key: string): Promise<void>;
  /** Returns once the editor waits for a key. */
  settle(editor: Editor): Promise<void>;
  close(): void;
}

/** After Esc in Insert mode Vim waits 25 ms for the rest of a key code, and must be left to. */
export const ESCAPE_MS = 26;
