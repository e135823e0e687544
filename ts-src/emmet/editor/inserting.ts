/** Runs commands from Insert mode, so that what they say can be read. */
import { b, ex } from '../../host/vim';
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

/** A command that changes nothing has said why. Returns nothing to insert. */
export function runInserting(command: string): string {
  const tick = b.changedtick;
  ex(command);
  if (b.changedtick === tick) makeRoomForMessage();
  return '';
}
