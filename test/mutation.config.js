// For `npm run mutate`. Only Node runs a mutant: the editors would load the committed output.
import base from '../vitest.config.js';

// The properties take seconds for each mutant, and the examples should catch it without them.
const include = ['test/engine/{edits,pairs,readings}.test.ts'];

export default { ...base, test: { ...base.test, include } };
