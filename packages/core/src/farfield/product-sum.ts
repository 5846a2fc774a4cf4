import { type ComplexLike, toComplex } from '../math/complex.ts';
import type { SeparableTerm } from '../plugins/current.ts';
import { type BankedKernel, bankedKernel, compiledOnDemand, fixed, rows, shared } from '../simd/kernel.ts';
import type { LaneList } from '../simd/lane-list.ts';
import { type Matrix, plus } from '../simd/matrix.ts';
import { Table } from '../simd/table.ts';

/** Per order, a value at (kz, n), (kz, −n), (−kz, n) and (−kz, −n): what one solution of the stack serves. */
export const QUADRANTS = rows(4);

/** A function's values at kz and at −kz. */
export const AXIAL_PAIR = fixed(2);

/** Fills an `AXIAL_PAIR`, for a kz in rad/m in each lane. */
export type AxialFactor = (kz: LaneList, into: Table) => void;

export const pointByPoint =
  (term: Pick<SeparableTerm, 'axial'>): AxialFactor =>
  ({ values }, into) => {
    for (let i = 0; i < 2 * values.length; i++) {
      const lane = i >> 1;
      const value = term.axial(i % 2 === 0 ? values[lane] : -values[lane]);
      if (typeof value === 'number') into.set(0, i % 2, lane, value);
      else into.set(0, i % 2, lane, value.re, value.im);
    }
  };

/** Per order, the values at n and at −n. */
export const BY_ORDER = shared(rows(2));

/** A table of `BY_ORDER`. */
export function tabulate(valueAt: (n: number) => ComplexLike, highestOrder: number): Table {
  const table = new Table(BY_ORDER.width, highestOrder + 1);
  for (let n = 0; n <= highestOrder; n++) {
    const up = toComplex(valueAt(n));
    const down = n === 0 ? up : toComplex(valueAt(-n));
    table.setBothLanes(n, 0, up.re, up.im);
    table.setBothLanes(n, 1, down.re, down.im);
  }
  return table;
}

/** A function of kz, times a function of n that is tabulated `BY_ORDER`. */
export interface Product {
  readonly axial: AxialFactor;
  readonly azimuthal: Table;
}

/** Several products to a pass spare the loads and stores of the total. */
const PRODUCTS_AT_ONCE = 4;

const productKernel = compiledOnDemand((count: number, isFirst: boolean) =>
  bankedKernel(
    [QUADRANTS, ...Array.from({ length: count }, () => [AXIAL_PAIR, BY_ORDER]).flat()],
    (total, ...factors) => {
      const sum = Array.from({ length: count }, (_, i): Matrix => {
        const byOrder = factors[2 * i + 1].read();
        return factors[2 * i].read().flatMap((axial) => byOrder.map((value) => axial.times(value)));
      }).reduce(plus);
      if (isFirst) total.write(sum);
      else total.add(sum);
    },
  ),
);

/** A function of kz and n, such as a spectrum or an array factor. */
export interface QuadrantFactor {
  /** Fills `QUADRANTS` for the orders up to `top`, and a kz in rad/m in each lane. */
  evaluate(kz: LaneList, top: number, into: Table): void;
}

/** The most that is asked of a far field's factors. */
export interface FactorSizes {
  readonly k0: number;
  /** Only a resonance needs more. */
  readonly usualOrder: number;
  readonly highestOrder: number;
  readonly mostBanks: number;
}

interface Pass {
  readonly products: readonly Product[];
  readonly addresses: readonly number[];
  readonly run: BankedKernel;
}

/** Evaluates a sum of separable products, the form of most spectra and of every array factor. */
export class ProductSum implements QuadrantFactor {
  private readonly passes: Pass[] = [];
  private readonly axial: readonly Table[];

  constructor(all: readonly Product[], mostBanks = 1) {
    this.axial = all.slice(0, PRODUCTS_AT_ONCE).map(() => new Table(AXIAL_PAIR.width, mostBanks));
    for (let first = 0; first < all.length; first += PRODUCTS_AT_ONCE) {
      const products = all.slice(first, first + PRODUCTS_AT_ONCE);
      this.passes.push({
        products,
        addresses: products.flatMap(({ azimuthal }, i) => [this.axial[i].start, azimuthal.start]),
        run: productKernel(products.length, first === 0),
      });
    }
  }

  evaluate(kz: LaneList, top: number, into: Table): void {
    for (const { products, addresses, run } of this.passes) {
      for (let i = 0; i < products.length; i++) products[i].axial(kz, this.axial[i]);
      run(top + 1, kz.banks, into.start, ...addresses);
    }
  }
}
