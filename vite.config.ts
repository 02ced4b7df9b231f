import { defaultClientConditions } from 'vite';
import { defineConfig } from 'vitest/config';
import { library } from './framework/tooling/repo/library';
import { runtimeAssets } from './framework/tooling/repo/runtime-assets';
import { site } from './framework/tooling/repo/site';
import { tabdroid } from './framework/tooling/vite/index';

export default defineConfig({
  base: './',
  // Node 20 cannot parse `using`, which tests have.
  oxc: { target: 'es2023' },
  // RxJS has a build with real classes, which is smaller than its default and needs no tslib.
  resolve: { conditions: ['es2015', ...defaultClientConditions] },
  plugins: [
    runtimeAssets(),
    library(),
    site(),
    tabdroid({ apps: 'sample-apps', system: ['settings'] }),
  ],
  build: {
    outDir: 'dist/site',
    // The first with `light-dark()`. Rewritten for older ones, it ignores an element's own scheme.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    // The runtimes are built inside a plugin, which Rolldown would report as slow.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  test: { include: ['{framework,launcher}/**/*.test.ts'], testTimeout: 60_000 },
});
