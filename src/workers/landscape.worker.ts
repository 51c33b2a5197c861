import { expose } from 'comlink';
import { createLandscapeApi } from './landscape-api.ts';

expose(createLandscapeApi());
