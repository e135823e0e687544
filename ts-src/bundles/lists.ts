/** What the callbacks for bracketed lists may call in each engine. */
export { planList } from '../lists/engine/commands';
