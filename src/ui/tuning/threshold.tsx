import { type KeyboardEvent, memo, type PointerEvent, type ReactElement, useId, useRef } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import {
  FULL_AXIS,
  joinsAbove,
  placeOf,
  stepped,
  type ThresholdAxis,
  thresholdAt,
} from '../../session/threshold-axis.ts';
import type { Tuning } from '../../session/tuning.ts';
import { changeRecipe, useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { NumberInput } from '../controls/number-input.tsx';
import { correlationText } from './series.ts';

const THUMB_RADIUS = 8;
const NO_JOINS = new Float64Array(0);
/** Parts of the axis. */
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowLeft: -0.01,
  ArrowDown: -0.01,
  ArrowRight: 0.01,
  ArrowUp: 0.01,
  PageDown: -0.1,
  PageUp: 0.1,
};

export function useThreshold(): number {
  const merge = useSettings(({ recipe }) => recipe.merge);
  const suggested = useWork(({ outcome }) => (merge === 'auto' ? outcome.threshold : undefined));
  return typeof merge === 'number' ? merge : (suggested ?? 1);
}

export function useAxis(): ThresholdAxis {
  return useWork(({ tuning }) => tuning?.axis ?? FULL_AXIS);
}

export function setThreshold(merge: number): void {
  changeRecipe({ merge });
}

/** A mark wherever something joins, for as long as they can be told apart. */
const Notches = memo(function Notches({ tuning: { axis, joins } }: { tuning: Tuning }): ReactElement[] {
  const places =
    joins.length > 40 ? [] : new Set(Array.from(joins, (join) => `${100 * placeOf(axis, join)}%`));
  return [...places].map((x) => <line key={x} x1={x} x2={x} y1={7} y2={17} stroke="var(--line-strong)" />);
});

export function ThresholdSlider(): ReactElement {
  const value = useThreshold();
  const axis = useAxis();
  const tuning = useWork((work) => work.tuning);
  const id = useId();
  const isHeld = useRef(false);
  const joins = tuning?.joins ?? NO_JOINS;
  const onPointer = (event: PointerEvent<HTMLInputElement>): void => {
    const input = event.currentTarget;
    if (event.type === 'pointerdown' && event.button === 0) {
      event.preventDefault();
      input.focus({ preventScroll: true });
      input.setPointerCapture(event.pointerId);
      isHeld.current = true;
    }
    if (!isHeld.current) return;
    const { left, width } = input.getBoundingClientRect();
    setThreshold(thresholdAt(axis, (event.clientX - left - THUMB_RADIUS) / (width - 2 * THUMB_RADIUS)));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    setThreshold(stepped(axis, joins, value, step));
  };
  const modules = tuning ? `, ${counted(joins.length + 1 - joinsAbove(joins, value), 'module')}` : '';
  const at = `${100 * placeOf(axis, value)}%`;
  return (
    <div className="threshold row grow">
      <label htmlFor={id}>Merge threshold</label>
      <div className="threshold-track grow" title="Drag left to join the modules that are most alike">
        <svg aria-hidden="true">
          <line x2="100%" y1={12} y2={12} stroke="var(--line-strong)" strokeWidth={4} />
          {tuning && <Notches tuning={tuning} />}
          <line x1={at} x2="100%" y1={12} y2={12} stroke="var(--mark)" strokeWidth={4} opacity={0.45} />
          <circle cx={at} cy={12} r={THUMB_RADIUS} fill="var(--mark)" />
        </svg>
        <input
          id={id}
          type="range"
          min={Math.min(axis.low, value)}
          max={Math.max(axis.high, value)}
          step="any"
          value={value}
          aria-valuetext={value === 1 ? '1, no merging' : correlationText(value) + modules}
          onChange={(event) => isHeld.current || setThreshold(event.target.valueAsNumber)}
          onPointerDown={onPointer}
          onPointerMove={onPointer}
          onLostPointerCapture={() => {
            isHeld.current = false;
          }}
          onKeyDown={onKeyDown}
        />
      </div>
      <NumberInput
        label="Threshold, typed"
        value={Number(value.toPrecision(4))}
        min={-1}
        max={1}
        onChange={setThreshold}
      />
    </div>
  );
}
