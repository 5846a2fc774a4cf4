import { barycentricShare, turned } from '../simd/functions.ts';
import { bankedKernel, compiledOnDemand, fixed, rows, shared } from '../simd/kernel.ts';
import { LANE_LIST, LANE_LISTS, LaneList, LaneLists } from '../simd/lane-list.ts';
import { plus, scaled } from '../simd/matrix.ts';
import { LANES, Table, withTables } from '../simd/table.ts';
import { ordersFor } from './orders.ts';
import { type FactorSizes, QUADRANTS, type QuadrantFactor } from './product-sum.ts';

/*
 * Sources within a short length have a factor that is smooth in kz, however many they are. So it is computed at
 * Chebyshev's nodes alone. Its even part, and its odd part over kz, are then polynomials in kz².
 */

const NODES_PER_PASS = 4;

/** The nodes with kz > 0 that hold the factor to rounding, for sources within ±`halfLength`, which is times k0. */
export const nodesFor = (halfLength: number): number =>
  NODES_PER_PASS * Math.ceil(ordersFor(halfLength, 1e-16) / (2 * NODES_PER_PASS));

/** Per node: kz², and its barycentric weight. */
const NODES = shared(rows(2));

/** Per order: the even part at n and at −n, and then the odd part over kz. */
const PARTS = rows(4);

const interpolationKernels = compiledOnDemand(() => ({
  weigh: bankedKernel([NODES, LANE_LIST, LANE_LISTS, LANE_LIST], (nodes, kz, shares, total) => {
    const [node, weight] = nodes.read();
    const share = barycentricShare(weight, kz.read()[0].squaredMagnitude(), node);
    shares.write([share]);
    total.add([share]);
  }),
  addNodes: bankedKernel(
    [PARTS, LANE_LIST, ...new Array(NODES_PER_PASS).fill(shared(PARTS))],
    (sums, shares, ...nodes) =>
      sums.add(nodes.map((node, i) => scaled(node.read(), shares.read(i)[0])).reduce(plus)),
  ),
  /** exp(j kz middle) over the sum of the shares. */
  shift: bankedKernel([shared(fixed(1)), LANE_LIST, LANE_LIST, fixed(1)], (middle, kz, total, shift) =>
    shift.write([turned(kz.read()[0].times(middle.read()[0].real())).times(total.read()[0].inverse())]),
  ),
  join: bankedKernel([LANE_LIST, fixed(1), QUADRANTS], (kz, shifts, factor) => {
    const [parts, [shift]] = [factor.read(), shifts.read()];
    const [even, odd] = [parts.slice(0, 2), scaled(parts.slice(2), kz.read()[0])];
    factor.write([
      ...scaled(plus(even, odd), shift),
      ...scaled(plus(even, scaled(odd, -1)), shift.conjugate()),
    ]);
  }),
}));

function storeParts(
  parts: Table,
  kz: number,
  quadrants: Table,
  banks: number,
  lane: number,
  top: number,
): void {
  for (let n = 0; n <= top; n++)
    for (let side = 0; side < 2; side++) {
      const north = quadrants.get(n * banks, side, lane);
      const south = quadrants.get(n * banks, 2 + side, lane);
      parts.setBothLanes(n, side, (north.re + south.re) / 2, (north.im + south.im) / 2);
      parts.setBothLanes(n, 2 + side, (north.re - south.re) / (2 * kz), (north.im - south.im) / (2 * kz));
    }
}

export interface Interpolation {
  /** The sources' middle along the axis. */
  readonly middle: number;
  readonly nodeCount: number;
  /** Makes the factor of the sources, moved so that their middle is at z = 0. */
  centredFactor(highestOrder: number): QuadrantFactor;
}

/** It holds tables, so make it in `withTables`. */
export function interpolatedFactor(
  { middle, nodeCount, centredFactor }: Interpolation,
  { k0, usualOrder, highestOrder, mostBanks }: FactorSizes,
): QuadrantFactor {
  const nodes = new Table(NODES.width, nodeCount);
  const nodeKz = Array.from({ length: nodeCount }, (_, i) => {
    const angle = (Math.PI * (i + 1 / 2)) / nodeCount;
    const kz = k0 * Math.cos(angle / 2);
    nodes.setBothLanes(i, 0, kz ** 2);
    nodes.setBothLanes(i, 1, (-1) ** i * Math.sin(angle));
    return kz;
  });
  const parts = nodeKz.map(() => new Table(PARTS.width, highestOrder + 1));
  let readyOrder = -1;
  const prepare = (top: number): void => {
    const [exact, kz] = [centredFactor(top), new LaneList(mostBanks)];
    const quadrants = new Table(QUADRANTS.width, (top + 1) * mostBanks);
    for (let node = 0; node < nodeCount; node++) {
      const lane = node % (LANES * mostBanks);
      if (lane === 0) exact.evaluate(kz.set(nodeKz.slice(node, node + LANES * mostBanks)), top, quadrants);
      storeParts(parts[node], nodeKz[node], quadrants, kz.banks, lane, top);
    }
    readyOrder = top;
  };

  const { weigh, addNodes, shift, join } = interpolationKernels();
  const [shares, total] = [new LaneLists(nodeCount, mostBanks), new LaneList(mostBanks)];
  const [middleCell, shifts] = [new Table(1), new Table(1, mostBanks)];
  middleCell.setBothLanes(0, 0, middle);
  const addresses = parts.map(({ start }) => start);
  return {
    evaluate({ start: kz, banks }, top, into) {
      if (top > readyOrder) withTables(() => prepare(top > usualOrder ? highestOrder : usualOrder));
      shares.banks = total.banks = banks;
      total.values.fill(0);
      weigh(nodeCount, banks, nodes.start, kz, shares.at(0), total.start);
      into.clear((top + 1) * banks);
      for (let node = 0; node < nodeCount; node += NODES_PER_PASS)
        addNodes(
          top + 1,
          banks,
          into.start,
          shares.at(node),
          ...addresses.slice(node, node + NODES_PER_PASS),
        );
      shift(1, banks, middleCell.start, kz, total.start, shifts.start);
      join(top + 1, banks, kz, shifts.start, into.start);
    },
  };
}
