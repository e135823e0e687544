/** Loads the modules under a folder, each when it is first needed, and calls into them. */

type Module = Record<string, (this: void, request: unknown) => unknown>;

const modules: Record<string, Module | undefined> = {};

/** Vim's `v:null` arrives as `vim.NIL`, which only a list keeps. */
function dropNulls(value: unknown): void {
  if (typeof value !== 'object' || value === vim.NIL) return;
  const fields = value as Record<string, unknown>;
  for (const key in fields) {
    if (fields[key] === vim.NIL && typeof key === 'string') fields[key] = undefined;
    else dropNulls(fields[key]);
  }
}

/** `entry` is what nameOf() gives, such as `rename#plan#FinishPlan`. */
export function call(folder: string, entry: string, request: unknown): unknown {
  const load = (path: string): Module =>
    (modules[path] ??= assert(loadfile(`${folder}/${path}.lua`))(load) as Module);
  const [path, initial, rest] = string.match(entry, '^(.*)#(.)(.*)$');
  const [file] = string.gsub(path, '#', '/');
  dropNulls(request);
  return load(file)[string.char(string.byte(initial, 1) + 32) + rest](
    request === vim.NIL ? undefined : request,
  );
}
