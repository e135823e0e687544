/** Turns the plugin on in buffers of the listed filetypes, and in files whose names say more. */
import { b, bufloaded, bufnr, ex, exists, has_key, nameOf, options, sort, uniq } from '../host/vim';
import { turnOffIfAutomatic, turnOn } from './buffer';
import { enabledFiletypes, excludedFiletypes, languageByName } from './settings';

export function combination(filetype: string): string {
  return uniq(sort(filetype.split('.'))).join('.');
}

export function isExcluded(filetype: string): boolean {
  for (const excluded of excludedFiletypes()) {
    if (combination(excluded) === combination(filetype)) return true;
  }
  return false;
}

export function isEnabled(filetype: string): boolean {
  const enabled = enabledFiletypes();
  let listed = false;
  for (const part of filetype.split('.')) listed = listed || enabled.includes(part);
  return (listed || languageByName() !== '') && !isExcluded(filetype);
}

export function onFileType(): void {
  if (isEnabled(options.filetype)) turnOn(true);
  else if (has_key(b, 'tagalong_initialized')) turnOffIfAutomatic();
}

export function adoptBuffer(): void {
  if (exists('#tagalong#BufEnter#<buffer>')) ex('autocmd! tagalong BufEnter <buffer>');
  onFileType();
}

/** For `:packadd`: the other buffers are taken up as they are entered. */
export function adoptOpenBuffers(): void {
  for (let buffer = 1; buffer <= bufnr('$'); buffer++) {
    if (bufloaded(buffer))
      ex(`autocmd tagalong BufEnter <buffer=${buffer}> call ${nameOf(adoptBuffer)}()`);
  }
  adoptBuffer();
}
