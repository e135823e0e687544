/** What Emmet's commands may call in each engine. */
export { planEmmet } from '../emmet/engine/commands';
