import { tabdroid } from 'tabdroid/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  // The built site then works under any path.
  base: './',
  plugins: [tabdroid({ apps: 'apps' })],
});
