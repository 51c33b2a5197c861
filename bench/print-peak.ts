// Loaded ahead of a command, so that the last line it prints is its peak memory.
import { peakMegabytes } from './peak.ts';

process.on('exit', () => console.log(peakMegabytes()));
