/**
 * Turns the plugin on in buffers of the listed filetypes, and in files with a known name such as
 * `page.twig`.
 */
import { b, bufloaded, bufnr, ex, exists, nameOf, options, uniq } from '../host/vim';
import { turnOffIfAutomatic, turnOn } from './buffer';
import { enabledFiletypes, excludedFiletypes, languageByName } from './settings';

export function combination(filetype: string): string {
  return uniq(filetype.split('.').sort()).join('.');
}

export function isExcluded(filetype: string): boolean {
  return excludedFiletypes().some((excluded) => combination(excluded) === combination(filetype));
}

export function isEnabled(filetype: string): boolean {
  const enabled = enabledFiletypes();
  const listed = filetype.split('.').some((part) => enabled.includes(part));
  return (listed || languageByName() !== undefined) && !isExcluded(filetype);
}

export function onFileType(): void {
  if (isEnabled(options.filetype)) turnOn(true);
  else if ('tagalong_initialized' in b) turnOffIfAutomatic();
}

export function adoptBuffer(): void {
  if (exists('#tagalong#BufEnter#<buffer>')) ex('autocmd! tagalong BufEnter <buffer>');
  onFileType();
}

/**
 * After `:packadd`, open buffers have had their FileType event. Each is checked when it is next
 * entered.
 */
export function adoptOpenBuffers(): void {
  for (let buffer = 1; buffer <= bufnr('$'); buffer++) {
    if (bufloaded(buffer))
      ex(`autocmd tagalong BufEnter <buffer=${buffer}> call ${nameOf(adoptBuffer)}()`);
  }
  adoptBuffer();
}
