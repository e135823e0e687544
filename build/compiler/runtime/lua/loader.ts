/** Loads the modules under a folder, each when it is first needed, and calls into them. */

type Module = Record<string, (this: void, request: unknown) => unknown>;

const modules: Record<string, Module | undefined> = {};

/** Vim's `v:null` arrives as a value of its own, where Lua has `nil`. */
function withoutNulls(value: unknown): unknown {
  if (typeof value !== 'object') return value === vim.NIL ? undefined : value;
  const fields = value as Record<string, unknown>;
  for (const key in fields)
    if (typeof fields[key] !== 'string') fields[key] = withoutNulls(fields[key]);
  return value;
}

/** `entry` is what nameOf() gives, such as `rename#plan#FinishPlan`. */
export function call(folder: string, entry: string, request: unknown): unknown {
  const load = (path: string): Module =>
    (modules[path] ??= assert(loadfile(`${folder}/${path}.lua`))(load) as Module);
  const [path, initial, rest] = string.match(entry, '^(.*)#(.)(.*)$');
  const [file] = string.gsub(path, '#', '/');
  return load(file)[string.char(string.byte(initial, 1) + 32) + rest](withoutNulls(request));
}
