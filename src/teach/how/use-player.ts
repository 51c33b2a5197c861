import { useEffect, useEffectEvent, useState } from 'react';
import { isIndex, shaped } from '../../formats/saved-part.ts';
import { useKept } from '../../ui/use-kept.ts';

export interface Player {
  chapter: number;
  step: number;
  playing: boolean;
  atStart: boolean;
  atEnd: boolean;
  /** A step past the chapter's end stands for its last, however long the chapter becomes. */
  go(chapter: number, step: number): void;
  move(by: 1 | -1): void;
  toggle(): void;
}

/** Stands for Infinity, which JSON cannot hold. */
const LAST = Number.MAX_SAFE_INTEGER;
/** The first and last steps of a chapter have the most to read. */
const LONG_MS = 4500;
const SHORT_MS = 2200;

/** Whether the focused control has its own use for the key. */
function isTaken({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('dialog, [role="menu"], .teach-table, select, textarea, input:not([type="radio"])'))
    return true;
  if (key === ' ') return target.matches('button, a, summary, input');
  return !key.startsWith('Page') && target.matches('[role="tab"], input');
}

/** A place in chapters of these lengths, moved by a timer and by the keyboard. */
export function usePlayer(lengths: number[]): Player {
  const [place, setPlace] = useKept(
    'lesson-step',
    { chapter: 0, step: 0 },
    shaped({ chapter: (at) => isIndex(at) && at < lengths.length, step: isIndex }),
  );
  const [wantsPlay, setPlaying] = useState(false);
  const { chapter } = place;
  const last = lengths[chapter] - 1;
  const step = Math.min(place.step, last);
  const atStart = chapter === 0 && step === 0;
  const atEnd = chapter === lengths.length - 1 && step === last;
  const playing = wantsPlay && !atEnd;

  function advance(by: 1 | -1): void {
    if (by > 0 ? atEnd : atStart) return;
    if (step + by >= 0 && step + by <= last) setPlace({ chapter, step: step + by });
    else setPlace({ chapter: chapter + by, step: by > 0 ? 0 : LAST });
  }
  function go(to: number, at: number): void {
    setPlaying(false);
    if (to >= 0 && to < lengths.length) setPlace({ chapter: to, step: Math.min(at, LAST) });
  }
  function move(by: 1 | -1): void {
    setPlaying(false);
    advance(by);
  }
  function toggle(): void {
    setPlaying(!playing);
    if (atEnd) setPlace({ chapter: 0, step: 0 });
    else if (!playing) advance(1);
  }

  const onTimer = useEffectEvent(() => advance(1));

  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(onTimer, step <= 1 || step === last ? LONG_MS : SHORT_MS);
    return () => clearTimeout(timer);
  }, [playing, chapter, step, last]);

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isTaken(event)) return;
    const turn = (by: 1 | -1) => (): void => (event.shiftKey ? go(chapter + by, 0) : move(by));
    const action = {
      ArrowRight: turn(1),
      PageDown: turn(1),
      ArrowLeft: turn(-1),
      PageUp: turn(-1),
      ' ': toggle,
      Home: () => go(0, 0),
      End: () => go(lengths.length - 1, Infinity),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  return { chapter, step, playing, atStart, atEnd, go, move, toggle };
}
