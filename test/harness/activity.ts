/** Tells from Linux's /proc what a process is doing, and what it has used. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';

export const HAS_PROC = existsSync('/proc/self/io') && existsSync('/proc/self/schedstat');

export const NO_PROC = "Measuring an editor needs Linux's /proc, which this machine lacks.";

function read(path: string): string {
  if (!HAS_PROC) throw new Error(NO_PROC);
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return ''; // The thread has just ended.
  }
}

/** The threads of a process and of its children: newer Neovims edit in a child. */
function threads(pid: number | string): string[] {
  const children = read(`/proc/${pid}/task/${pid}/children`).split(' ').filter(Boolean);
  let own: string[];
  try {
    own = readdirSync(`/proc/${pid}/task`).map((id) => `/proc/${pid}/task/${id}`);
  } catch {
    return [];
  }
  return [...own, ...children.flatMap(threads)];
}

export function bytesRead(pid: number): number {
  return Number(/rchar: (\d+)/.exec(read(`/proc/${pid}/io`))?.[1]);
}

export function activity(pid: number): { asleep: boolean; cpuMs: number } {
  const all = threads(pid);
  return {
    asleep: all.every((thread) => read(`${thread}/stat`).includes(') S ')),
    cpuMs: all.reduce((sum, thread) => sum + parseInt(read(`${thread}/schedstat`)) / 1e6, 0),
  };
}

export function residentBytes(pid: number): number {
  return Number(/VmRSS:\s*(\d+)/.exec(read(`/proc/${pid}/status`))?.[1]) * 1024;
}
