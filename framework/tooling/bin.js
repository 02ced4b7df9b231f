#!/usr/bin/env node
import { existsSync } from 'node:fs';

const cli = new URL('../../dist/lib/cli.js', import.meta.url);

if (existsSync(cli)) {
  const { main } = await import(cli.href);
  process.exitCode = await main(process.argv.slice(2));
} else {
  console.error('tabdroid: this copy has not been built. Run "npm install" in its folder.');
  process.exitCode = 1;
}
