import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button, IconButton } from '../../ui/controls/button.tsx';
import { CHAPTERS } from './chapters.ts';
import type { Player } from './use-player.ts';

interface TransportProps {
  player: Player;
  /** The number of steps in this chapter. */
  length: number;
  children: ReactNode;
}

export function Transport({ player, length, children }: TransportProps): ReactElement {
  const { chapter, step, playing } = player;
  return (
    <div className="teach-transport">
      <div className="row">
        {/* Not `disabled`, which would drop the focus at either end. */}
        <IconButton
          icon={ChevronLeft}
          className=""
          label="Back"
          title="Back (←)"
          aria-disabled={player.atStart}
          onClick={() => player.move(-1)}
        />
        <Button
          icon={playing ? Pause : Play}
          className="primary teach-play"
          title="Play or pause (Space)"
          onClick={player.toggle}
        >
          {playing ? 'Pause' : 'Play'}
        </Button>
        <IconButton
          icon={ChevronRight}
          className=""
          label="Next"
          title="Next (→)"
          aria-disabled={player.atEnd}
          onClick={() => player.move(1)}
        />
      </div>
      <nav className="teach-chapters" aria-label="Parts of the method">
        {CHAPTERS.map(({ title }, i) => (
          <button
            key={title}
            type="button"
            aria-current={i === chapter && 'step'}
            onClick={() => player.go(i, 0)}
          >
            <span aria-hidden>{i + 1}</span>
            {title}
          </button>
        ))}
      </nav>
      <div className="row teach-scrub">
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={length}
          value={step + 1}
          onChange={(event) => player.go(chapter, event.target.valueAsNumber - 1)}
        />
        <span className="muted">
          {step + 1} / {length}
        </span>
      </div>
      {children}
    </div>
  );
}
