/** What the editor layer calls first, for every edit. It holds no scanner and no language. */
export { planNearby } from '../engine/rename/near-plan';
export { addsOnlyElements } from '../engine/rename/revision';
