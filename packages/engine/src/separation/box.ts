// A box is two integers, its low and its high corner. Each holds an x and a y in cells of 4 m, so that
// one subtraction compares both. Cells wrap round every 65 km, which can only make a false overlap.
const CELL_M = 4;
const CELL_MASK = 0x3fff;
const Y_SHIFT = 15;
/** Set in a high corner, above each cell number, to take the borrow of a subtraction. */
const GUARDS = 0x4000 | (0x4000 << Y_SHIFT);
const SIGNS = 0x2000 | (0x2000 << Y_SHIFT);

/** Writes the corners of the box around samples `first` to `last`, widened by `marginM`, at `into[at]`. */
export function writeBox(
  { x, y }: { readonly x: Float64Array; readonly y: Float64Array },
  first: number,
  last: number,
  marginM: number,
  into: Int32Array,
  at: number,
): void {
  let west = x[last];
  let east = west;
  let south = y[last];
  let north = south;
  for (let i = first; i < last; i++) {
    if (x[i] < west) west = x[i];
    else if (x[i] > east) east = x[i];
    if (y[i] < south) south = y[i];
    else if (y[i] > north) north = y[i];
  }
  into[at] = corner(west - marginM, south - marginM);
  into[at + 1] = corner(east + marginM, north + marginM) | GUARDS;
}

export function boxesOverlap(low: number, high: number, otherLow: number, otherHigh: number): boolean {
  return (((high - otherLow) | (otherHigh - low)) & SIGNS) === 0;
}

function corner(xM: number, yM: number): number {
  return (Math.floor(xM / CELL_M) & CELL_MASK) | ((Math.floor(yM / CELL_M) & CELL_MASK) << Y_SHIFT);
}
