import { workerData } from 'node:worker_threads';
import { expose } from 'comlink';
import { createLandscapeApi } from './landscape-api.ts';

expose(createLandscapeApi(), workerData);
