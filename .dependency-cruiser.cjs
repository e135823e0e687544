/** Imports point down each of these lists only, and never in a circle. */
const LAYERS = [
  ['(closing|emmet|highlight|info|lists)/', 'elements/', 'editor/', 'engine/'],
  ['editor/keys/', 'editor/(tracking|live)/', 'editor/writing/', 'editor/changes/'],
  ['engine/rename/', 'engine/pairing/', 'engine/scanner/', 'engine/languages/', 'engine/text/'],
];

/** A buffer that is turned on gets the optional layers, and Split and Join ask for the lists' callbacks. */
const HANDED_OVER =
  '^ts-src/(emmet/editor/leader|closing/editor/keys|highlight/editor/show|lists/editor/filetypes).ts';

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
