import { readdir, readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { codeOf } from './errors.ts';

export const HOST = '127.0.0.1';

const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.net': 'text/plain; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.tsv': 'text/tab-separated-values; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** Address to file, for ordinary files only: no links, and nothing hidden. */
async function listFiles(
  folder: string,
  address = '/',
  files = new Map<string, string>(),
): Promise<Map<string, string>> {
  for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    if (entry.name.startsWith('.')) continue;
    if (entry.isFile()) files.set(address + entry.name, join(folder, entry.name));
    if (entry.isDirectory()) await listFiles(join(folder, entry.name), `${address}${entry.name}/`, files);
  }
  return files;
}

function addressOf({ url = '/' }: IncomingMessage): string {
  try {
    return decodeURIComponent(url.split('?')[0]).replace(/\/$/, '/index.html');
  } catch {
    return '';
  }
}

function send(response: ServerResponse, status: number, type: string, body: Buffer | string): void {
  response.writeHead(status, {
    'Content-Type': type,
    'Content-Length': Buffer.byteLength(body),
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(body);
}

/** A request is looked up in the list of the app's files and never becomes a path, so it cannot leave `root`. */
export async function serve(root: string, port: number): Promise<Server> {
  let files = await listFiles(root);
  if (!files.has('/index.html')) {
    throw new Error(`The app is not built: ${root} has no index.html. Run "npm run build" first.`);
  }
  const server = createServer(async (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.setHeader('Allow', 'GET, HEAD');
      return send(response, 405, TYPES['.txt'], 'Only GET and HEAD are allowed.\n');
    }
    const address = addressOf(request);
    // The app may have been built again since the list was made.
    if (!files.has(address)) files = await listFiles(root);
    const file = files.get(address);
    const body = file && (await readFile(file).catch(() => null));
    if (!body) return send(response, 404, TYPES['.txt'], 'Not found.\n');
    send(response, 200, TYPES[extname(address)] ?? 'application/octet-stream', body);
  });
  return new Promise((resolve, reject) => {
    server.once('error', (error) => reject(explain(error, port)));
    server.listen(port, HOST, () => resolve(server));
  });
}

function explain(error: Error, port: number): Error {
  const advice = 'Choose another with --port N, or any free one with --port 0.';
  if (codeOf(error) === 'EADDRINUSE') {
    return new Error(`Port ${port} is already in use, perhaps by another ModuLand. ${advice}`);
  }
  return codeOf(error) === 'EACCES' ? new Error(`You may not use port ${port}. ${advice}`) : error;
}
