import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

/** On Linux `maxRSS` starts from that of the parent process, which would hide any smaller peak. */
export function peakMegabytes(): number {
  const own = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'));
  return ((own ? Number(own[1]) : process.resourceUsage().maxRSS) * 1024) / 1e6;
}
