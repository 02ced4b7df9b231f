import { readFileSync } from 'node:fs';
import { expect, test } from 'tabdroid/testing';
import { createLinkedProject, run, writeFiles } from './support/projects';

test("each step of the tutorial compiles, and the tutorial's tests pass", async () => {
  test.setTimeout(240_000);
  const steps = readFileSync('docs/tutorial.md', 'utf8')
    .split(/^## /m)
    .map((text) => [...text.matchAll(/^`([\w/.]+)`\n\n```\w+\n([^]*?)^```/gm)])
    .filter((blocks) => blocks.length > 0)
    .map((blocks) => Object.fromEntries(blocks.map(([, file, code]) => [file, code])));
  expect(steps).toHaveLength(4);

  const project = await createLinkedProject();
  for (const files of steps.slice(0, -1)) {
    writeFiles(project, files);
    expect(await run(project, 'npx tabdroid pack apps/note && npx tsc -p apps')).not.toContain(
      'warning',
    );
  }
  writeFiles(project, steps[3]);
  expect(await run(project, 'npx tsc && npm test -- note')).toContain('2 passed');
});
