/** The entry of the small bundle, which is all that most renames load. */
import { setHunks } from '../text/old-text';
import { type RenameRequest, draftPlan } from './draft';
import { type RenamePlan, failedPlan, finishPlan } from './plan';

/** The plan as a list of one, or none if it needs the whole reading. */
export function planNearby(request: RenameRequest): RenamePlan[] {
  try {
    const draft = draftPlan(request);
    for (const pairing of draft.pairings) {
      if (pairing.reason === '') return [];
    }
    return [finishPlan(draft)];
  } catch (error) {
    return [failedPlan(request, String(error))];
  } finally {
    setHunks([]);
  }
}
