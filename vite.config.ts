import { defineConfig } from 'vitest/config';
import { library } from './framework/tooling/repo/library';
import { runtimeAssets } from './framework/tooling/repo/runtime-assets';
import { tabdroid } from './framework/tooling/vite/index';

export default defineConfig({
  base: './',
  // Node 20 cannot parse `using`, which tests have.
  oxc: { target: 'es2023' },
  plugins: [runtimeAssets(), library(), tabdroid({ apps: 'sample-apps', system: ['settings'] })],
  // The runtimes are built inside a plugin, which Rolldown would report as slow.
  build: { outDir: 'dist/site', rolldownOptions: { checks: { bundlerTimings: false } } },
  test: { include: ['{framework,launcher}/**/*.test.ts'] },
});
