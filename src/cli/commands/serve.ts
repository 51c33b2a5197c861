import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { print } from '../output.ts';
import { HOST, serve } from '../server.ts';
import { wholeIn } from '../values.ts';

const DEFAULT_PORT = 4173;

export function addServe(program: Command): void {
  program
    .command('serve')
    .description(`serve the app on ${HOST} (the default)`)
    .option('--port <N>', 'the port; 0 takes any free one', wholeIn(0, 65535), DEFAULT_PORT)
    .action(async ({ port }: { port: number }) => {
      // This code is bundled into dist/node, beside dist/app.
      const server = await serve(fileURLToPath(new URL('../app', import.meta.url)), port);
      const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
      await print([`ModuLand is at ${address}\nOpen that in a browser. Ctrl+C stops it.\n`]);
    });
}
