// Runs Vite or Vitest without their notice that Node could not load vite.config.ts by itself. It
// never will: the config imports the framework's sources. `VAR=value command` would not do on Windows.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

process.env.VITE_CONFIG_NATIVE_IGNORE_WARNING = 'true';
const [tool] = process.argv.splice(2, 1);
const { bin } = JSON.parse(readFileSync(`node_modules/${tool}/package.json`, 'utf8'));
await import(pathToFileURL(`node_modules/${tool}/${bin[tool]}`).href);
