/** Where a buffer that is turned on asks for Emmet's keys. */
import { mapForRenaming } from '../../emmet/editor/leader';

/** Returns the commands that remove the mappings. */
export function mapLeaderKeys(): string[] {
  return mapForRenaming();
}
