export {
  arithmetic,
  functions,
  lists,
  logic,
  loops,
  maps,
  patterns,
  records,
  searches,
  slices,
  strings,
} from './subset';
