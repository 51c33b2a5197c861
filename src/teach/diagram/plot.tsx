import {
  type ComponentProps,
  type ReactElement,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { Size } from './fit.ts';

interface PlotProps extends Omit<ComponentProps<'svg'>, 'children'> {
  label: string;
  children(size: Size): ReactNode;
}

/** A picture that fills its place and is drawn in pixels, so that text keeps its size on any screen. */
export function Plot({ label, className = '', children, ...rest }: PlotProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const measure = (): void => setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={frame} className={`teach-plot ${className}`}>
      <svg role="img" aria-label={label} {...size} {...rest}>
        {size.width > 0 && size.height > 0 && children(size)}
      </svg>
    </div>
  );
}
