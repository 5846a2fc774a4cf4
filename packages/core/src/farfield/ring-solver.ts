import { DEGREE, wavenumberAt } from '../constants.ts';
import { type Design, type Element, faceRadius } from '../design.ts';
import { clamp } from '../math/numbers.ts';
import { larger } from '../simd/functions.ts';
import { bankedKernel, compiledOnDemand, fixed, shared } from '../simd/kernel.ts';
import { LANE_LIST, LaneList } from '../simd/lane-list.ts';
import { LANES, MOST_BANKS, Table } from '../simd/table.ts';
import { Term } from '../simd/term.ts';
import { FarResponse } from '../stack/far-response.ts';
import { NEAREST_TO_AXIS_DEG } from './mirror-pairs.ts';
import { electricalRadius, highestOrderFor, ordersFor, radiatingRadius, spectrumIn } from './orders.ts';
import { ProbeSource } from './probe-source.ts';
import { RingAngles } from './ring-angles.ts';
import { HARMONICS, type Rings, ringsIn } from './rings.ts';
import { alikeGroups, Source, type SourceTables, sourceTables } from './source.ts';

/** A value for a ring, and one for its mirror image. */
const HEMISPHERES = fixed(2);

/** Adds Ea* · Eb over the orders n and −n, times a weight. */
const productKernel = compiledOnDemand((isSquare: boolean) =>
  bankedKernel([HARMONICS, HARMONICS, shared(fixed(1)), HEMISPHERES], (left, right, weight, totals) => {
    const others = right.read();
    const products = left
      .read()
      .map((value, i) => (isSquare ? value.squaredMagnitude() : value.conjugate().times(others[i])));
    totals.add(
      [products.slice(0, 4), products.slice(4)].map((half) =>
        half.reduce((a, b) => a.plus(b)).times(weight.read()[0].real()),
      ),
    );
  }),
);

/** The cells that a batch of rings may take, so that it stays in the processor's cache. */
const CELLS_AT_ONCE = 80_000;

const banksFor = ({ layers }: Design, highestOrder: number): number =>
  clamp(Math.floor(CELLS_AT_ONCE / (highestOrder * (48 + 4 * layers.length))), 1, MOST_BANKS);

/** Sums the hemispheres, and keeps the largest share of a sum that is in its tail. */
const weighKernel = compiledOnDemand(() =>
  bankedKernel([HEMISPHERES, HEMISPHERES, LANE_LIST, shared(LANE_LIST)], (totals, tails, sums, worst) => {
    const [whole, tail] = [totals, tails].map((pair) =>
      pair
        .read()
        .reduce((a, b) => a.plus(b))
        .real(),
    );
    sums.write([whole]);
    worst.write([larger(worst.read()[0], tail.times(larger(whole, new Term(2 ** -1022)).inverse()))]);
  }),
);

interface Part {
  readonly sources: readonly (Source | ProbeSource)[];
  readonly harmonics: Table;
}

/**
 * Solves the stack for a batch of rings, one in each lane, and gives the harmonics of each part of a design's
 * elements apart. It holds tables, so make it in `withTables`.
 */
export class RingSolver {
  /** False once a series has been cut off before it fell to the tolerance. */
  converged = true;
  /** No ring has more. */
  readonly highestOrder: number;
  readonly ringsAtOnce: number;
  /** After `solve`, the mean of the last part's |E|² round each ring plus that round its mirror image. */
  readonly intensities: LaneList;
  private readonly angles: RingAngles;
  private readonly worstTail = new LaneList();
  private readonly weigh = weighKernel();
  private readonly addSquares = productKernel(true);
  private readonly size: number;
  private readonly tolerance: number;
  private readonly response: FarResponse;
  private readonly parts: readonly Part[];
  private readonly totals: Table;
  private readonly tails: Table;
  private readonly weights = new Table(1, 2);
  private banks = 0;
  private top = 0;

  constructor(design: Design, tolerance: number, parts: readonly (readonly Element[])[] = [design.elements]) {
    const k0 = wavenumberAt(design.frequencyHz);
    this.size = radiatingRadius(design);
    this.tolerance = tolerance;
    this.highestOrder = highestOrderFor(electricalRadius(design), tolerance);
    const mostBanks = banksFor(design, this.highestOrder);
    this.ringsAtOnce = LANES * mostBanks;
    const faces = new Set(parts.flat().map(({ face }) => face));
    this.response = new FarResponse(design, [...faces], this.highestOrder, mostBanks);
    const tables = sourceTables({
      k0,
      usualOrder: this.usualOrders(90),
      highestOrder: this.highestOrder,
      mostBanks,
    });
    this.parts = parts.map((elements) => ({
      sources: this.sourcesOf(design, elements, tables),
      harmonics: new Table(HARMONICS.width, (this.highestOrder + 1) * mostBanks),
    }));
    this.totals = new Table(HEMISPHERES.width, mostBanks);
    this.tails = new Table(HEMISPHERES.width, mostBanks);
    this.angles = new RingAngles(k0, mostBanks);
    this.intensities = new LaneList(mostBanks);
    // Order 0 is both n and −n.
    this.weights.setBothLanes(0, 0, 1 / 2);
    this.weights.setBothLanes(1, 0, 1);
  }

  /** The highest order of a ring, unless a resonance needs more. */
  usualOrders(thetaDeg: number): number {
    return ordersFor(this.size * Math.sin(thetaDeg * DEGREE), this.tolerance);
  }

  /** Takes up to `ringsAtOnce` angles of the northern hemisphere. They share their orders, so keep them close. */
  solve(northDeg: readonly number[]): void {
    this.banks = this.intensities.banks = this.angles.set(northDeg);
    if (this.convergesBy(this.usualOrders(Math.max(NEAREST_TO_AXIS_DEG, ...northDeg)))) return;
    if (!this.convergesBy(this.highestOrder)) this.converged = false;
  }

  /** The mean of Ea* · Eb round each ring, by Parseval's sum (36), with a column for each hemisphere. */
  meanProduct(a: number, b: number): Table {
    const { totals, weights, banks } = this;
    const [left, right] = [this.parts[a].harmonics, this.parts[b].harmonics];
    const add = a === b ? this.addSquares : productKernel(false);
    totals.clear(banks);
    add(1, banks, left.start, right.start, weights.start, totals.start);
    add(this.top, banks, left.at(banks), right.at(banks), weights.at(1), totals.start);
    return totals;
  }

  /** The first part's harmonics, which last until the next `solve`. */
  rings(hemisphere: number): Rings {
    return ringsIn(this.parts[0].harmonics, hemisphere, this.top, this.banks);
  }

  private sourcesOf(design: Design, all: readonly Element[], tables: SourceTables): Part['sources'] {
    return alikeGroups(all).flatMap((elements, i) => {
      const { face, current } = elements[0];
      const { spectrum } = spectrumIn(design, elements[0]);
      const radius = faceRadius(design, face);
      const source = new Source(elements, spectrum, radius, this.response.on(face), tables, i === 0);
      return current.probe ? [source, new ProbeSource(design, elements, this.response, tables)] : [source];
    });
  }

  /** Whether the last two orders up to `top` hold a negligible share of every ring's |E|². */
  private convergesBy(top: number): boolean {
    const { tails, banks, worstTail } = this;
    this.top = top;
    this.response.solve(this.angles.wavenumbers, top);
    worstTail.set([0]);
    for (let part = 0; part < this.parts.length; part++) {
      const { sources, harmonics } = this.parts[part];
      for (const source of sources) source.addField(this.angles.kz, top, harmonics);
      const lastTwo = harmonics.at((top - 1) * banks);
      tails.clear(banks);
      this.addSquares(2, banks, lastTwo, lastTwo, this.weights.at(1), tails.start);
      this.weigh(
        1,
        banks,
        this.meanProduct(part, part).start,
        tails.start,
        this.intensities.start,
        worstTail.start,
      );
    }
    return Math.max(...worstTail.values) <= (10 * this.tolerance) ** 2;
  }
}
