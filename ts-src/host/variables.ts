/** The types of the plugin's own variables in a buffer. */
import type { Setup } from '../editor/buffer';
import type { MappedKey } from '../editor/keys/keys';
import type { Preview } from '../editor/live/preview';
import type { State } from '../editor/tracking/state';
import type { History } from '../editor/writing/undo';

declare module './vim' {
  interface BufferVariables {
    tagalong_setup?: Setup;
    tagalong_keys?: MappedKey[];
    tagalong_state?: State;
    tagalong_preview?: Preview;
    tagalong_undo?: History;
  }
}
