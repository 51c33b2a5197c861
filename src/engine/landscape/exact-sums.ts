/**
 * Sums that come out the same to the last bit in whatever order, and on whatever thread, their terms are
 * added. Each term is cut into digits at fixed binary places, narrow enough that adding them never rounds.
 * A tally has an array for each place, most significant first, with an entry for each link or node.
 */
export type ExactSums = Float64Array[];

export function createExactSums(placeCount: number, length: number): ExactSums {
  return Array.from({ length: placeCount }, () => new Float64Array(length));
}

export function addExactSums(total: ExactSums, part: ExactSums): void {
  total.forEach((sums, place) => {
    const terms = part[place];
    for (let i = 0; i < sums.length; i++) sums[i] += terms[i];
  });
}

/** The sums as plain numbers. This is the only step that rounds. */
export function roundExactSums(exactSums: ExactSums): Float64Array {
  const sums = exactSums[exactSums.length - 1].slice();
  for (let place = exactSums.length - 2; place >= 0; place--) addExactSums([sums], [exactSums[place]]);
  return sums;
}

/** The part of a non-negative value that is a whole multiple of a place. */
export function digit(value: number, place: number): number {
  return Math.floor(value / place) * place;
}

/** Powers of two, falling, that cut each of these positive terms into digits with nothing left over. */
export function placesFor(terms: Float64Array): number[] {
  // One bit is kept in hand because the logarithm may round down.
  const width = 52 - Math.ceil(Math.log2(terms.length + 1));
  const rests = terms.slice();
  const places: number[] = [];
  let greatest = rests.reduce((a, b) => Math.max(a, b), 0);
  do {
    const place = Math.max(2 ** (Math.ceil(Math.log2(greatest)) - width), Number.MIN_VALUE);
    places.push(place);
    greatest = 0;
    for (let i = 0; i < rests.length; i++) {
      rests[i] -= digit(rests[i], place);
      if (rests[i] > greatest) greatest = rests[i];
    }
  } while (greatest > 0);
  return places;
}
