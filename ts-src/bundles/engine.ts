/** What the editor layer may call in each engine. */
export { describe } from '../engine/pairing/describe';
export { planRenames } from '../engine/rename/whole-plan';
