/** Which of the callbacks for bracketed lists a buffer gets. */

export function listCallbacks(_command: string): string[] {
  return [];
}
