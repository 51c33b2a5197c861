#!/usr/bin/env node
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { messageOf } from './errors.ts';
import { HOST, serve } from './server.ts';
import { wholeIn } from './values.ts';

const program = new Command('moduland')
  .option('--port <N>', 'the port to serve the app on; 0 takes any free one', wholeIn(0, 65535), 4173)
  .action(async ({ port }: { port: number }) => {
    const server = await serve(fileURLToPath(new URL('../app', import.meta.url)), port);
    console.log(`ModuLand is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
  });

program.parseAsync().catch((error: unknown) => {
  console.error(`moduland: ${messageOf(error)}`);
  process.exitCode = 1;
});
