import type { Task } from '../core/task.ts';
import type { TotalSystem } from './total-system.ts';

/** Right-hand sides solved side by side; vectors hold this many values a node. */
export const LANES = 8;
/** Iteration stops when no node's shares would move by more than this. */
const TARGET = 1e-11;
/** What the residual of the original system must then be under. */
const ACCEPTED = 1e-8;

export class NotConverged extends Error {
  override name = 'NotConverged';

  constructor(iterations: number, residual: number) {
    super(
      `TotalHill did not converge: after ${iterations} iterations shares are still off by ${residual.toPrecision(2)}. ` +
        'The heights may span too many orders of magnitude; ProportionalHill has no such limit.',
    );
  }
}

/** Sets row v of `to` to row v of `from` plus the rows of `to` that entries `first` up to `end` point at. */
function sweepRow(
  { neighbour, conductance }: TotalSystem,
  v: number,
  first: number,
  end: number,
  from: Float64Array,
  to: Float64Array,
): void {
  const i = v * LANES;
  let a = from[i];
  let b = from[i + 1];
  let c = from[i + 2];
  let d = from[i + 3];
  let e = from[i + 4];
  let f = from[i + 5];
  let g = from[i + 6];
  let h = from[i + 7];
  for (let at = first; at < end; at++) {
    const j = neighbour[at] * LANES;
    const factor = conductance[at];
    a += factor * to[j];
    b += factor * to[j + 1];
    c += factor * to[j + 2];
    d += factor * to[j + 3];
    e += factor * to[j + 4];
    f += factor * to[j + 5];
    g += factor * to[j + 6];
    h += factor * to[j + 7];
  }
  to[i] = a;
  to[i + 1] = b;
  to[i + 2] = c;
  to[i + 3] = d;
  to[i + 4] = e;
  to[i + 5] = f;
  to[i + 6] = g;
  to[i + 7] = h;
}

function solveLower(system: TotalSystem, vector: Float64Array): void {
  for (let v = 0; v < system.size; v++)
    sweepRow(system, v, system.offset[v], system.upper[v], vector, vector);
}

function solveUpper(system: TotalSystem, from: Float64Array, to: Float64Array): void {
  for (let v = system.size - 1; v >= 0; v--)
    sweepRow(system, v, system.upper[v], system.offset[v + 1], from, to);
}

/**
 * Conjugate gradients with a symmetric Gauss–Seidel preconditioner. In the form of Eisenstat (1981) an
 * iteration is one sweep up and one down, and needs no product with the matrix itself.
 */
export class TotalSolver {
  private readonly system: TotalSystem;
  private readonly maxIterations: number;
  private readonly solution: Float64Array;
  private readonly residual: Float64Array;
  private readonly direction: Float64Array;
  private readonly swept: Float64Array;
  private readonly image: Float64Array;
  private readonly energy = new Float64Array(LANES);

  constructor(system: TotalSystem, maxIterations = 1000 + 4 * system.size) {
    this.system = system;
    this.maxIterations = maxIterations;
    const vector = (): Float64Array => new Float64Array(system.size * LANES);
    this.solution = vector();
    this.residual = vector();
    this.direction = vector();
    this.swept = vector();
    this.image = vector();
  }

  /** Returns x for `LANES` right-hand sides. The next call overwrites it. */
  *solve(sides: Float64Array): Task<Float64Array> {
    const { system, solution, residual, direction, energy } = this;
    solution.fill(0);
    residual.set(sides);
    solveLower(system, residual);
    direction.set(residual);
    energy.fill(0);
    for (let i = 0; i < residual.length; i++) energy[i % LANES] += residual[i] ** 2;
    let iterations = 0;
    let done = 0;
    for (let error = 1; error > TARGET && iterations < this.maxIterations; iterations++) {
      error = this.iterate();
      done = Math.max(done, Math.min(1, Math.log(error) / Math.log(TARGET)) || 0);
      yield done;
    }
    const error = this.trueError(sides);
    if (!(error <= ACCEPTED)) throw new NotConverged(iterations, error);
    return solution;
  }

  /** Returns the largest residual, in shares. */
  private iterate(): number {
    const { system, solution, residual, direction, swept, image, energy } = this;
    const { size, scale } = system;
    const length = size * LANES;
    solveUpper(system, direction, swept);
    for (let i = 0; i < length; i++) image[i] = direction[i] - swept[i];
    solveLower(system, image);
    let error = 0;
    for (let lane = 0; lane < LANES; lane++) {
      if (energy[lane] === 0) continue;
      let curvature = 0;
      for (let i = lane; i < length; i += LANES) curvature += direction[i] * (image[i] + swept[i]);
      const step = energy[lane] / curvature;
      let next = 0;
      let worst = 0;
      for (let v = 0, i = lane; v < size; v++, i += LANES) {
        solution[i] += step * swept[i];
        const left = residual[i] - step * (image[i] + swept[i]);
        residual[i] = left;
        next += left * left;
        if (Math.abs(left) * scale[v] > worst) worst = Math.abs(left) * scale[v];
      }
      const turn = next / energy[lane];
      for (let i = lane; i < length; i += LANES) direction[i] = residual[i] + turn * direction[i];
      energy[lane] = worst > TARGET ? next : 0;
      error = Math.max(error, worst);
    }
    return error;
  }

  /** The running residual drifts from the true one, so the answer is put back into the equations. */
  private trueError(sides: Float64Array): number {
    const { solution } = this;
    const { size, offset, neighbour, conductance, scale } = this.system;
    let error = 0;
    for (let i = 0; i < size * LANES; i++) {
      const lane = i % LANES;
      const v = (i - lane) / LANES;
      let left = sides[i] - solution[i];
      for (let at = offset[v]; at < offset[v + 1]; at++)
        left += conductance[at] * solution[neighbour[at] * LANES + lane];
      error = Math.max(error, Math.abs(left) * scale[v]);
    }
    return error;
  }
}
