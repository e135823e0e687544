/** The phases of an edit, and what each event does in each. doc/architecture.md explains them. */
import { splitAt } from '../../host/text';

export type Phase =
  'idle' | 'keyed' | 'triggered' | 'inserting' | 'leaving' | 'paused' | 'cancelled';

export type Event =
  | 'key'
  | 'trigger'
  | 'enter'
  | 'resume'
  | 'leave'
  | 'defer'
  | 'suspend'
  | 'pause'
  | 'interrupt'
  | 'rest'
  | 'select'
  | 'wait'
  | 'flush'
  | 'write'
  | 'repeat'
  | 'repeated'
  | 'ignore';

/** By phase and event: the next phase, then the actions. `any` stands for the phases not listed. */
const TRANSITIONS: Map<string, string> = new Map([
  ['any key', 'keyed note'],
  ['any trigger', 'triggered note'],
  ['any enter', 'inserting forget'],
  ['any resume', 'inserting forget'],
  ['any leave', 'idle follow forget'],
  ['any defer', 'leaving schedule'],
  ['any suspend', 'keyed follow renote'],
  ['any pause', 'paused follow renote'],
  ['any interrupt', 'same'],
  ['any rest', 'same watch'],
  ['any select', 'same watch'],
  ['any wait', 'same watch'],
  ['any flush', 'same follow renote'],
  ['any write', 'same watch'],
  ['any repeat', 'idle note watch forget'],
  ['any repeated', 'idle forget sweep'],
  ['any ignore', 'same discard forget'],
  ['keyed enter', 'inserting'],
  ['keyed resume', 'inserting'],
  ['keyed rest', 'keyed watch schedule'],
  ['keyed wait', 'idle watch forget'],
  ['triggered enter', 'inserting'],
  ['triggered resume', 'inserting'],
  ['inserting trigger', 'inserting note'],
  ['inserting enter', 'inserting'],
  ['inserting resume', 'inserting'],
  ['inserting interrupt', 'cancelled cancel'],
  ['inserting write', 'idle follow forget'],
  ['leaving rest', 'idle follow forget'],
  ['leaving select', 'idle follow forget'],
  ['leaving wait', 'idle follow forget'],
  ['leaving write', 'idle follow forget'],
  ['paused resume', 'inserting'],
  ['paused leave', 'paused'],
  ['cancelled leave', 'idle restore forget'],
]);

export function stepFor(phase: Phase, event: Event): string[] {
  const usual = TRANSITIONS.get(`any ${event}`) ?? '';
  return splitAt(TRANSITIONS.get(`${phase} ${event}`) ?? usual, ' ');
}
