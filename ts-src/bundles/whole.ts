/** What the editor layer calls when the near reading is unsure, and for `:TagalongInfo`. */
export { planWhole } from '../engine/rename/whole-plan';
export { describe } from '../info/engine/describe';
