import type { ReactElement } from 'react';
import type { Network } from '../../engine/core/network.ts';
import type { SparseRows } from '../../engine/core/sparse.ts';
import { categoryColour } from '../../graph/palette.ts';
import type { Painting } from '../answers/painting.ts';
import { sharesOf } from '../words.ts';
import { type Fit, type Point, pathThrough } from './fit.ts';

/** A stretch of a ring, a line or a bar, in fractions of the whole. */
export interface Slice {
  colour: string;
  from: number;
  share: number;
}

/** Thinner slices would not be seen. */
const LEAST_SLICE = 0.004;

/** Without slots, modules take the colours in their own order. */
export function slicesOf(matrix: SparseRows, row: number, slots?: number[]): Slice[] {
  const slices: Slice[] = [];
  let from = 0;
  for (const [module, share] of sharesOf(matrix, row)) {
    if (share >= LEAST_SLICE) slices.push({ colour: categoryColour(slots?.[module] ?? module), from, share });
    from += share;
  }
  return slices;
}

export function solid(colour: string): Slice[] {
  return [{ colour, from: 0, share: 1 }];
}

interface DiscProps {
  at: Point;
  radius: number;
  slices: Slice[];
  /** Written inside, which turns the pie into a ring. */
  text?: string;
}

export function Disc({ at: [x, y], radius, slices, text }: DiscProps): ReactElement {
  const band = text ? 0.36 * radius : radius;
  const round = Math.PI * (2 * radius - band);
  return (
    <g transform={`translate(${x} ${y})`}>
      <circle r={radius} className={slices.length > 0 ? 'teach-disc' : 'teach-disc plain'} />
      {slices.map(({ colour, from, share }) => (
        <circle
          key={from}
          r={radius - band / 2}
          fill="none"
          stroke={colour}
          strokeWidth={band}
          strokeDasharray={share < 1 ? `${share * round} ${round}` : undefined}
          transform={`rotate(${360 * from - 90})`}
        />
      ))}
      {text && (
        <text className="teach-inside" fontSize={radius * Math.min(0.88, 1.75 / text.length)}>
          {text}
        </text>
      )}
    </g>
  );
}

export function Tag(props: { at: Point; text: string; tone?: string }): ReactElement {
  const width = 12 + 8.6 * props.text.length;
  return (
    <g className={`teach-tag ${props.tone ?? ''}`} transform={`translate(${props.at.join(' ')})`}>
      <rect x={-width / 2} y={-10} {...{ width }} height={20} rx={10} />
      <text>{props.text}</text>
    </g>
  );
}

interface NodesProps {
  fit: Fit;
  names: string[];
  slices?(node: number): Slice[];
  /** Where not all names fit, those of these nodes are still written. */
  named?: number[];
  /** The nodes to draw, if not all. */
  only?: Iterable<number>;
}

const MOST_NAMED = 30;
const LONGEST_NAME = 14;

export function Nodes({ fit, names, slices, named = [], only }: NodesProps): ReactElement {
  const inside = fit.radius >= 9.5 && names.every((name) => name.length <= 3);
  const all = [...(only ?? names.keys())];
  const beside = inside ? [] : names.length <= MOST_NAMED && fit.radius >= 9.5 ? all : named;
  return (
    <g>
      {all.map((v) => (
        <Disc
          key={v}
          at={fit.at(v)}
          radius={fit.radius}
          slices={slices?.(v) ?? []}
          text={inside ? names[v] : undefined}
        />
      ))}
      {beside.map((v) => (
        <text key={v} className="teach-name" x={fit.at(v)[0]} y={fit.at(v)[1] + fit.radius + 12}>
          {names[v].length > LONGEST_NAME ? `${names[v].slice(0, LONGEST_NAME - 1)}…` : names[v]}
        </text>
      ))}
    </g>
  );
}

export function endsOf(fit: Fit, { source, target }: Network, link: number): [Point, Point] {
  return [fit.at(source[link]), fit.at(target[link])];
}

interface StrandsProps {
  fit: Fit;
  network: Network;
  /** All when absent. */
  links?: Iterable<number>;
  className?: string;
  colour?: string;
  width: number;
}

/** Links that all look the same, as one path. A wide one makes a patch of ground under them. */
export function Strands({ fit, network, links, className, colour, width }: StrandsProps): ReactElement {
  const paths = Array.from(links ?? network.source.keys(), (e) => pathThrough(endsOf(fit, network, e)));
  return <path d={paths.join('')} className={className} stroke={colour} strokeWidth={width} />;
}

export function Regions({ fit, painting }: { fit: Fit; painting: Painting }): ReactElement {
  const trace = (ring: Float32Array): string =>
    `${pathThrough(Array.from({ length: ring.length / 2 }, (_, i) => fit.toScreen(ring[2 * i], ring[2 * i + 1])))}Z`;
  return (
    <g className="teach-regions">
      {painting.slots.map((slot, module) => (
        <path key={slot} d={painting.outlines[module].map(trace).join('')} color={categoryColour(slot)} />
      ))}
    </g>
  );
}

interface ModulesProps extends Pick<NodesProps, 'fit' | 'names'> {
  network: Network;
  painting: Painting;
}

/** A network with its modules as outlines and its nodes as pies. */
export function Modules({ fit, names, network, painting }: ModulesProps): ReactElement {
  return (
    <>
      <Regions {...{ fit, painting }} />
      <Strands {...{ fit, network }} className="teach-link" width={Math.min(1.5, fit.radius / 12)} />
      <Nodes {...{ fit, names }} slices={(v) => slicesOf(painting.strengths, v, painting.slots)} />
    </>
  );
}
