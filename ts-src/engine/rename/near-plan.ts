/** The entry that most renames need alone. It loads no scanner and no language. */
import { setHunks } from '../text/old-text';
import { type RenameRequest, draftPlan } from './draft';
import { type RenamePlan, failedPlan, finishPlan } from './plan';

/** Gives nothing if the plan needs the whole reading. */
export function planNearby(request: RenameRequest): RenamePlan | undefined {
  try {
    const draft = draftPlan(request);
    return draft.sought.some(({ pairing }) => !pairing) ? undefined : finishPlan(draft);
  } catch (error) {
    return failedPlan(request, String(error));
  } finally {
    setHunks([]);
  }
}
