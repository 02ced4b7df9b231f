import { defineConfig } from 'vitest/config';
import { runtimeAssets } from './framework/tooling/repo/runtime-assets';
import { tabdroid } from './framework/tooling/vite/index';

const library = {
  outDir: 'dist/lib',
  minify: false,
  lib: {
    formats: ['es' as const],
    entry: {
      index: 'framework/app/index.ts',
      device: 'launcher/index.ts',
      vite: 'framework/tooling/vite/index.ts',
      testing: 'framework/testing/index.ts',
      cli: 'framework/tooling/cli.ts',
    },
  },
  rolldownOptions: { external: /^(?!tabdroid:|\.|\/|\0)/ },
};

export default defineConfig(({ mode }) => ({
  base: './',
  // Node 20 cannot parse `using`, which tests have.
  oxc: { target: 'es2023' },
  plugins: [runtimeAssets(), tabdroid({ apps: 'sample-apps' })],
  build: mode === 'lib' ? library : { outDir: 'dist/site' },
  test: { include: ['{framework,launcher}/**/*.test.ts'] },
}));
