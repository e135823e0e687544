// For `npm run mutate`. Only Node runs a mutant: the editors would load the committed output.
import base from '../vitest.config.js';

export default { ...base, test: { ...base.test, include: ['test/engine/**/*.test.ts'] } };
