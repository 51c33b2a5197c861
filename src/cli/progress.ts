import { type Control, drive } from '../engine/core/control.ts';
import type { Task } from '../engine/core/task.ts';

const WIDTH = 24;
const ERASE_LINE = '\r\x1b[K';

/** Runs `work` with a bar on stderr if that is a terminal, and wipes the bar afterwards. */
export async function withProgress<T>(
  work: (show: (label: string, fraction: number) => void) => Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return work(() => {});
  let shown = '';
  try {
    return await work((label, fraction) => {
      const done = Math.min(1, Math.max(0, fraction));
      const bar = '#'.repeat(Math.floor(done * WIDTH)).padEnd(WIDTH, '-');
      const line = `${label.padEnd(11)} [${bar}] ${Math.floor(done * 100)}%`;
      // A line that wrapped could not be drawn over.
      if (line !== shown)
        process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
      shown = line;
    });
  } finally {
    if (shown) process.stderr.write(ERASE_LINE);
  }
}

export function step<T>(label: string, work: (control: Control) => Promise<T>): Promise<T> {
  return withProgress((show) => {
    show(label, 0);
    return work({ onProgress: (fraction) => show(label, fraction) });
  });
}

export function runTask<T>(label: string, task: Task<T>): Promise<T> {
  return step(label, (control) => drive(task, control));
}
