/** From the text before an edit and the text after, the partners' edits, by either reading. */
import { wholePartners } from '../pairing/whole';
import { setHunks } from '../text/old-text';
import { type RenameRequest, draftPlan } from './draft';
import { type RenamePlan, failedPlan, finishPlan } from './plan';

export function planWhole(request: RenameRequest): RenamePlan {
  try {
    const draft = draftPlan(request);
    const unsure = draft.sought.filter(({ pairing }) => !pairing);
    const places = unsure.map(({ change }) => change.oldPlace);
    for (const [index, pairing] of wholePartners(request, places).entries())
      unsure[index].pairing = pairing;
    return finishPlan(draft);
  } catch (error) {
    return failedPlan(request, String(error));
  } finally {
    setHunks([]);
  }
}
