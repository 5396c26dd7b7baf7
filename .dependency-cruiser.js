/**
 * The layers of each folder that has folders inside it, lowest first. A layer imports only from those before it, types
 * included, so there is no circle at any depth. '.' is the folder's own files. Names in an inner list are equals, and
 * do not import each other.
 */
const LAYERS = {
  engine: [
    'model',
    'analytics',
    'book',
    'venue',
    'risk',
    'clearing',
    'market',
    'mechanisms',
    'exchange',
    '.',
  ],
  'engine/market': ['matching', ['orders', 'quotes'], 'opening', 'complex'],
  'engine/mechanisms': ['crossing', ['auctions', 'floor'], 'flex'],
  'engine/mechanisms/auctions': ['allocation', 'policies', '.'],
  'engine/mechanisms/floor': ['crowd', '.'],
  'engine/exchange': [['requests', 'explain'], 'staging', 'assembly', 'inspection', '.'],

  main: ['files', 'journal', 'sequencer', 'ports', 'simulation', 'host', 'tools', 'terminal', 'app'],
  'main/ports': ['wire', 'soup', ['fix', 'otto', 'sqf', 'cti'], 'hub', 'feeds', '.'],
  'main/ports/fix': ['codec', 'session', 'app', '.'],
  'main/ports/feeds': ['layouts', '.'],
  'main/simulation': ['quoting', 'market', 'setups'],
  'main/tools': [['drills', 'firms', 'imports', 'lab'], 'rehearsals', 'workers'],
  'main/tools/drills': ['.', 'reading'],
  'main/terminal': ['protocol', 'features', '.'],
  'main/app': ['.', 'desktop', 'cli'],

  renderer: ['styles', 'connection', 'state', 'parts', 'trading', 'screens', 'shell', '.'],
  'renderer/parts': ['.', ['form', 'table']],
  'renderer/trading': [
    '.',
    'explain',
    ['blotters', 'market', 'risk'],
    ['fills', 'order-line', 'quotes', 'ticket'],
  ],
  'renderer/screens': [
    [
      'auctions',
      'clearing',
      'drills',
      'floor',
      'journal',
      'lab',
      'operations',
      'quotes',
      'risk',
      'strategies',
      'trade',
    ],
  ],
  'renderer/screens/clearing': [['give-up', 'records', 'set-up'], 'review', '.'],
  'renderer/screens/floor': [['crowd', 'flex', 'imports'], 'staging', '.'],
  'renderer/screens/operations': [['day', 'listings', 'members', 'workspace'], '.'],
  'renderer/screens/quotes': ['protections', ['sheet', 'history'], '.'],
  'renderer/screens/risk': [['connections', 'kill-switch', 'limits'], 'ports', '.'],
  'renderer/screens/trade': [['ticket', 'orders'], '.'],
  'renderer/shell': [['explanation', 'help'], '.'],
};

const pathOf = (parent, name) => (name === '.' ? `^${parent}/[^/]+$` : `^${parent}/${name}/`);

/** Each layer, with the layers beside and above it, which it may not import. */
export const BARRED = Object.entries(LAYERS).flatMap(([parent, layers]) =>
  layers.flatMap((equals, level) =>
    [equals].flat().flatMap((name) => {
      const barred = layers
        .slice(level)
        .flat()
        .filter((other) => other !== name);
      return barred.length === 0 ? [] : { parent, name, barred };
    }),
  ),
);

const layerRules = BARRED.map(({ parent, name, barred }) => ({
  name: `layers-of-${parent}`,
  from: { path: pathOf(parent, name) },
  to: { path: barred.map((other) => pathOf(parent, other)) },
}));

/** A new folder must be given its place above before it can import anything. */
const unlistedFolders = {
  name: 'unlisted-folder',
  from: {
    path: '^(engine|main|renderer)/',
    pathNot: Object.entries(LAYERS).flatMap(([parent, layers]) =>
      layers.flat().map((name) => (name === '.' ? pathOf(parent, name) : `^${parent}/${name}/[^/]+$`)),
    ),
  },
  to: {},
};

const rules = [
  ...layerRules,
  unlistedFolders,
  { name: 'engine-stands-alone', from: { path: '^engine/' }, to: { path: '^(api|main|renderer|preload)/' } },
  { name: 'api-is-shared', from: { path: '^api/' }, to: { path: '^(main|renderer|preload)/' } },
  { name: 'host-has-no-page', from: { path: '^main/' }, to: { path: '^renderer/' } },
  { name: 'page-uses-the-api', from: { path: '^(renderer|preload)/' }, to: { path: '^main/' } },
  { name: 'engine-by-its-index', from: { pathNot: '^engine/' }, to: { path: '^engine/(?!index\\.ts$)' } },
  {
    name: 'no-file-loads-itself',
    from: { pathNot: '^renderer/' },
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: { tsPreCompilationDeps: true, includeOnly: '^(engine|api|main|renderer|preload)/' },
};
