/** From the text before an edit and the text after, the partners' edits, by either reading. */
import { settleUnsure } from '../pairing/whole';
import { setHunks } from '../text/old-text';
import { type RenameRequest, draftPlan } from './draft';
import { type RenamePlan, failedPlan, finishPlan } from './plan';

export function planWhole(request: RenameRequest): RenamePlan {
  try {
    const draft = draftPlan(request);
    settleUnsure(request, draft.places, draft.pairings);
    return finishPlan(draft);
  } catch (error) {
    return failedPlan(request, String(error));
  } finally {
    setHunks([]);
  }
}
