/** Imports point down each of these lists only, and never in a circle. */
const LAYERS = [
  ['(emmet|info|lists)/', 'elements/', 'editor/', 'engine/'],
  ['editor/keys/', 'editor/(tracking|live)/', 'editor/writing/', 'editor/changes/'],
  ['engine/rename/', 'engine/pairing/', 'engine/scanner/', 'engine/languages/', 'engine/text/'],
];

/** Emmet's keys are mapped when a buffer is turned on, and Split and Join ask for the lists' callbacks. */
const HANDED_OVER = '^ts-src/(emmet/editor/leader|lists/editor/filetypes).ts';

const upward = LAYERS.flatMap((layers) =>
  layers.slice(1).map((layer, index) => ({
    name: 'imports-point-down',
    severity: 'error',
    from: { path: `^ts-src/${layer}` },
    to: { path: `^ts-src/(${layers.slice(0, index + 1).join('|')})`, pathNot: HANDED_OVER },
  })),
);

module.exports = {
  forbidden: [
    ...upward,
    {
      name: 'no-circle',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
  ],
  options: { tsPreCompilationDeps: true, includeOnly: '^ts-src' },
};
