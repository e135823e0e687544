/** Imports point down each of these lists only, and never in a circle. */
const LAYERS = [
  ['(emmet|lists)/', 'elements/', 'editor/', 'engine/'],
  ['editor/keys/', 'editor/tracking/', 'editor/writing/'],
  ['engine/rename/', 'engine/pairing/', 'engine/scanner/', 'engine/languages/', 'engine/text/'],
];

const upward = LAYERS.flatMap((layers) =>
  layers.slice(1).map((layer, index) => ({
    name: 'imports-point-down',
    severity: 'error',
    // These two hand over to an optional layer: for Emmet's keys, and for the lists' callbacks.
    from: {
      path: `^ts-src/${layer}`,
      pathNot: '^ts-src/(editor/buffer|elements/editor/commands).ts',
    },
    to: { path: `^ts-src/(${layers.slice(0, index + 1).join('|')})` },
  })),
);

module.exports = {
  forbidden: [
    ...upward,
    {
      name: 'no-circle',
      severity: 'error',
      from: { path: '^ts-src/(editor|engine)/' },
      to: { circular: true },
    },
  ],
  options: { tsPreCompilationDeps: true, includeOnly: '^ts-src' },
};
