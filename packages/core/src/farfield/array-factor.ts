import { DEGREE } from '../constants.ts';
import type { Element } from '../design.ts';
import { groupBy } from '../math/collections.ts';
import { type Complex, complex, divide, magnitude, multiply, subtract } from '../math/complex.ts';
import { bankedKernel, compiledOnDemand, fixed } from '../simd/kernel.ts';
import { Table, withTables } from '../simd/table.ts';
import { type Copy, columnFactor } from './column-factor.ts';
import { interpolatedFactor, nodesFor } from './interpolated-factor.ts';
import { BY_ORDER, type FactorSizes, ProductSum, type QuadrantFactor } from './product-sum.ts';

/** An element's weight, exp(−jnφ) at the next order, and exp(−jφ). */
const TURNING = fixed(3);

/** Each element is a bank, and adds to the same table. */
const ringKernel = compiledOnDemand(() =>
  bankedKernel([TURNING, BY_ORDER], (state, total) => {
    const [weight, phase, step] = state.read();
    total.add([weight.times(phase), weight.times(phase.conjugate())]);
    state.write([weight, phase.times(step)]);
  }),
);

/** Σ weight exp(−jnφ) over the elements, `BY_ORDER`. */
export function ringFactor(
  elements: readonly Pick<Element, 'weight' | 'phiDeg'>[],
  highestOrder: number,
): Table {
  const total = new Table(BY_ORDER.width, highestOrder + 1);
  total.clear(highestOrder + 1);
  withTables(() => {
    const state = new Table(TURNING.width, elements.length);
    for (let i = 0; i < elements.length; i++) {
      const { weight, phiDeg } = elements[i];
      const angle = (phiDeg % 360) * DEGREE;
      state.setBothLanes(i, 0, weight.re, weight.im);
      state.setBothLanes(i, 1, 1);
      state.setBothLanes(i, 2, Math.cos(angle), -Math.sin(angle));
    }
    ringKernel()(highestOrder + 1, elements.length, state.start, total.start);
  });
  return total;
}

/** Rounding in the weights, as a share of their size, that does not make two of them different. */
const ROUNDING = 1e-12;

/** What one ring's weights are multiplied by to give another's, where they differ in nothing else. */
function ratioOf(ring: readonly Element[], pattern: readonly Element[]): Complex | undefined {
  if (ring.length !== pattern.length || ring[0].phiDeg !== pattern[0].phiDeg) return undefined;
  // Steering may have switched the first elements off.
  const fed = Math.max(
    0,
    pattern.findIndex(({ weight }) => weight.re !== 0 || weight.im !== 0),
  );
  const ratio = divide(ring[fed].weight, pattern[fed].weight);
  const matches = ({ phiDeg, weight }: Element, i: number): boolean =>
    phiDeg === pattern[i].phiDeg &&
    magnitude(subtract(weight, multiply(ratio, pattern[i].weight))) <= ROUNDING * magnitude(weight);
  return ring.every(matches) ? ratio : undefined;
}

/** A ring of elements, and the places along the axis at which it stands. */
export interface Family {
  readonly pattern: readonly Element[];
  readonly copies: Copy[];
}

/** Rings of elements that share a z, gathered where they are copies of one another, as in a steered grid. */
export function repeatedRings(elements: readonly Element[]): Family[] {
  const families: Family[] = [];
  for (const ring of groupBy(elements, ({ z }) => z).sort((a, b) => a[0].z - b[0].z)) {
    const family = families.find(({ pattern }) => ratioOf(ring, pattern));
    const ratio = (family && ratioOf(ring, family.pattern)) ?? complex(1);
    if (family) family.copies.push({ z: ring[0].z, ratio });
    else families.push({ pattern: ring, copies: [{ z: ring[0].z, ratio }] });
  }
  return families;
}

/** One product for each family of rings, with z counted from `origin`. */
function productsOf(
  families: readonly Family[],
  origin: number,
  { highestOrder, mostBanks }: FactorSizes,
): ProductSum {
  const products = families.map(({ pattern, copies }) => ({
    axial: columnFactor(
      copies.map(({ z, ratio }) => ({ z: z - origin, ratio })),
      mostBanks,
    ),
    azimuthal: ringFactor(pattern, highestOrder),
  }));
  return new ProductSum(products, mostBanks);
}

/** Each holds a table of all the orders. */
const MOST_NODES = 128;

/** Σ weight exp(−jnφ + j kz z). It holds tables, so make it in `withTables`. */
export function arrayFactor(elements: readonly Element[], sizes: FactorSizes): QuadrantFactor {
  const families = repeatedRings(elements);
  const places = elements.map(({ z }) => z);
  const [lowest, highest] = [Math.min(...places), Math.max(...places)];
  const middle = (lowest + highest) / 2;
  const nodeCount = nodesFor(sizes.k0 * (highest - middle));
  // A node costs half as much as a family, and something to set up.
  if (families.length <= nodeCount || nodeCount > MOST_NODES) return productsOf(families, 0, sizes);
  return interpolatedFactor(
    {
      middle,
      nodeCount,
      centredFactor: (highestOrder) => productsOf(families, middle, { ...sizes, highestOrder }),
    },
    sizes,
  );
}
