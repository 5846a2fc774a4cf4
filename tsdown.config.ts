// package.json pins rolldown to the version inside tsdown, which takes no other's built-in plugins.
import { esmExternalRequirePlugin } from 'rolldown/plugins';
import { defineConfig } from 'tsdown';
import { licenceNotices } from './tools/licence-notices.ts';

/** Each file adds to a command's start, so what `pattern` loads is gathered into few. A group takes its imports too. */
const GROUPS = {
  geometry: /core\/src\/(geometry|math\/(angles|collections|numbers))/,
  solver: /packages\/(core|currents|fullwave|library|materials)\/src\//,
  writers: /formats\/src\/(impedance|pattern)\//,
  command: /apps\/cli\/src\/io\//,
};

const groups = Object.entries(GROUPS).map(([name, paths]) => ({
  name,
  // Declarations pass through the same chunker, and must stay out of the scripts.
  test: (id: string): boolean => paths.test(id.replaceAll('\\', '/')) && !id.endsWith('.d.ts'),
}));

/** One build, so that the command, its workers and the library share their chunks and their classes. */
export default defineConfig({
  entry: {
    cli: 'apps/cli/src/main.ts',
    index: 'packages/library/src/index.ts',
    'queue-thread': 'packages/studies/src/queue/thread.ts',
    'sweep-worker': 'packages/studies/src/node/worker.ts',
    viewer: 'packages/viewer3d/src/index.ts',
    worker: 'packages/server/src/worker.ts',
  },
  // Neutral keeps Node's modules out of the library's chunks, which also run in browsers.
  platform: 'neutral',
  inputOptions: { resolve: { mainFields: ['module', 'main'] } },
  outputOptions: { codeSplitting: { groups } },
  // The root's `dependencies` stay outside; the rest is inlined. gpu.js probes for the bare names.
  deps: { neverBundle: ['gl', 'os', 'worker_threads'], onlyBundle: false },
  // Eager, or TypeScript takes the linked workspaces for installed packages and declares nothing in them.
  dts: {
    entry: 'packages/{library,viewer3d}/src/index.ts',
    tsconfig: 'tsconfig.declarations.json',
    eager: true,
  },
  copy: { from: 'apps/workbench/dist', to: 'dist', rename: 'page' },
  // Keeps Node's modules outside, and turns commander's `require` of them into imports.
  plugins: [esmExternalRequirePlugin({ external: [/^node:/] }), licenceNotices('licences.md').write],
  report: false,
});
