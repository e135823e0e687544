/** What the editor layer may call in each engine. */
export { describe } from '../engine/describe';
export { planRenames } from '../engine/rename';
