/** What the editor layer may call in the Lua engine. */
export { describe } from '../engine/describe';
export { planRenames } from '../engine/rename';
