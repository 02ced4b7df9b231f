import { defineConfig } from 'vitest/config';
import { library } from './framework/tooling/repo/library';
import { runtimeAssets } from './framework/tooling/repo/runtime-assets';
import { tabdroid } from './framework/tooling/vite/index';

export default defineConfig({
  base: './',
  // Node 20 cannot parse `using`, which tests have.
  oxc: { target: 'es2023' },
  plugins: [runtimeAssets(), library(), tabdroid({ apps: 'sample-apps', system: ['settings'] })],
  build: { outDir: 'dist/site' },
  test: { include: ['{framework,launcher}/**/*.test.ts'] },
});
