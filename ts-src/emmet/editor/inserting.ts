/** Runs commands from Insert mode, so that what they say can be read. */
import { b, col, ex, line } from '../../host/vim';
import { showsMode } from '../../host/vim-emmet';

/** "-- INSERT --" would cover a message at once, so 'showmode' is off until the next key. */
export function makeRoomForMessage(): void {
  if (!showsMode) return;
  ex('set noshowmode');
  ex('augroup tagalong_showmode');
  ex(
    "autocmd! InsertCharPre,InsertLeave,CursorMoved,BufLeave * set showmode | execute 'autocmd! tagalong_showmode'",
  );
  ex('augroup END');
}

function state(): string {
  return `${b.changedtick} ${line('.')} ${col('.')}`;
}

/** A command that neither edits nor moves has said why. Returns nothing to insert. */
export function runInserting(command: string): string {
  const before = state();
  ex(command);
  if (state() === before) makeRoomForMessage();
  return '';
}
