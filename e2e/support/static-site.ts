import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Serves folders as a plain file host would, each under its own path, while `use` runs. */
export async function withStaticSite(
  mounts: Record<string, string>,
  use: (origin: string) => Promise<void>,
) {
  const server = createServer((request, response) => {
    const url = new URL(request.url ?? '', 'http://host').pathname.replace(/\/$/, '/index.html');
    const [prefix, folder] = Object.entries(mounts).find(([each]) => url.startsWith(each)) ?? [];
    if (!prefix || !folder) return void response.writeHead(404).end();
    const type = TYPES[path.extname(url)] ?? 'application/octet-stream';
    readFile(path.join(folder, url.slice(prefix.length))).then(
      (body) => response.writeHead(200, { 'Content-Type': type }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  } finally {
    server.close().closeAllConnections();
  }
}
