import type { CSSProperties, ReactElement, ReactNode } from 'react';

interface Bar {
  key: string | number;
  name: ReactNode;
  value: number;
  text: string;
  /** Whether it gets past the line. */
  passes: boolean;
}

interface BarsProps {
  bars: Bar[];
  /** The ends of the scale; bars start at 0. */
  low: number;
  high: number;
  line?: { value: number; text: string };
}

/** Values measured against a line, such as pulls against the density. */
export function Bars({ bars, low, high, line }: BarsProps): ReactElement {
  const percent = (value: number): string => `${(100 * (value - low)) / (high - low)}%`;
  const span = (value: number): CSSProperties => ({
    left: percent(Math.min(0, value)),
    width: percent(low + Math.abs(value)),
  });
  return (
    <div className="teach-bars">
      {line && (
        <div className="teach-bars-line">
          <span style={{ left: percent(line.value) }}>
            <b>{line.text}</b>
          </span>
        </div>
      )}
      <ul>
        {bars.map(({ key, name, value, text, passes }) => (
          <li key={key} className={passes ? 'passes' : undefined}>
            <span className="clip">{name}</span>
            <span className="teach-track">
              <span style={span(value)} />
            </span>
            <span>{text}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
