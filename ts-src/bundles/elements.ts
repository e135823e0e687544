/** What the element commands may call in each engine. */
export { planCommand } from '../elements/engine/commands';
export { planMotion } from '../elements/engine/motions';
