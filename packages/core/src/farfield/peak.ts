import type { Design } from '../design.ts';
import { greatestBy, leastBy } from '../math/collections.ts';
import { maximise, type Sample } from '../math/maximise.ts';
import { type Extent, extentOf } from './extent.ts';
import type { MeanBounds } from './long-array-power.ts';
import { NEAREST_TO_AXIS_DEG } from './mirror-pairs.ts';
import type { RadiatedPower } from './power.ts';
import type { Radiator } from './radiator.ts';
import { RingScanner, THOROUGH, type Thoroughness, TIE } from './ring-peak.ts';
import { scanAngles, scanStepDeg } from './scan-steps.ts';
import { hasSpikeShape, SPIKE, SPIKE_PROBES, shareNear } from './spikes.ts';

/** The largest |E|² round the ring at θ = `at`. */
export interface Crest extends Sample {
  readonly phiDeg: number;
}

/** The tops that are climbed. Past the count of spikes, only those that look broad are, and as many again. */
const MOST = { lobes: 10, spikes: 100 };

const NEAR_TOP = 0.9;
const FEWEST_ORDERS_WORTH_A_SCANNER = 60;

/** A sample under this share of the peak is on a lower lobe. */
const WORTH_CLIMBING = 0.65;

/** Finds the peak of a pattern, whatever grid is asked for. It holds tables, so make it in `withTables`. */
export class PeakSearch {
  private readonly radiator: Radiator;
  private readonly power: RadiatedPower;
  private readonly scanners = new Map<number, RingScanner>();
  private readonly extent: Extent;
  private readonly spikeWidthDeg: number;
  private readonly coneDeg: number;

  constructor(design: Design, radiator: Radiator, power: RadiatedPower) {
    this.radiator = radiator;
    this.power = power;
    this.extent = extentOf(design);
    // The true lobes of a very long array are as narrow as spikes, though never narrower than a step.
    this.spikeWidthDeg = Math.min(SPIKE.widthDeg, 0.7 * scanStepDeg(this.extent));
    this.coneDeg = Math.max(design.axisConeDeg, NEAREST_TO_AXIS_DEG);
  }

  outsideCone(): Crest {
    const north = scanAngles(this.coneDeg, 90, this.extent, this.power);
    const south = north.slice(0, -1).map((theta) => 180 - theta);
    const angles = north.concat(south.reverse());
    const bounds = this.power.boundsAt?.(north);
    return (bounds && this.amongLikely(angles, bounds)) ?? this.highestAmong(angles);
  }

  /**
   * Passes over the rings that cannot hold the peak. A ring's highest level is at least its mean, and by Cauchy's
   * inequality at most its mean times the number of its orders.
   */
  private amongLikely(angles: readonly number[], bounds: readonly MeanBounds[]): Crest | undefined {
    const least = greatestBy(bounds, ({ low }) => low).low;
    const floor = (WORTH_CLIMBING * least) / (2 * this.radiator.solver.usualOrders(90) + 1);
    const isLikely = angles.map(
      (_, i) => (i < bounds.length ? bounds[i].northHigh : bounds[angles.length - 1 - i].southHigh) >= floor,
    );
    const crest = this.highestAmong(
      angles.filter((_, i) => isLikely[i - 1] || isLikely[i] || isLikely[i + 1]),
    );
    // It falls short where the highest mean was a spike's.
    return crest.value >= least ? crest : undefined;
  }

  private highestAmong(coarse: readonly number[]): Crest {
    const { angles, levels } = this.estimateCloserAtTop(coarse);
    const tops = [...angles.keys()]
      .filter((i) => !(levels[i - 1] > levels[i] * TIE) && !(levels[i + 1] > levels[i] * TIE))
      .sort((a, b) => (Math.abs(levels[a] / levels[b] - 1) < TIE - 1 ? 0 : levels[b] - levels[a]))
      .filter((i, rank, sorted) => rank === 0 || levels[i] * TIE < levels[sorted[rank - 1]]);

    let best: Crest = { at: 90, phiDeg: 0, value: 0 };
    let [lobes, spikes] = [0, 0];
    for (const i of tops) {
      if (levels[i] < WORTH_CLIMBING * best.value || lobes === MOST.lobes) break;
      const standsAlone = Math.min(levels[i - 1], levels[i + 1]) < WORTH_CLIMBING * levels[i];
      if (spikes >= (standsAlone ? MOST.spikes : 2 * MOST.spikes)) continue;
      const bracket = angles.slice(Math.max(0, i - 1), i + 2);
      let top = this.climb(bracket);
      const mayWin = top.value > NEAR_TOP * best.value;
      if (mayWin && this.crest(top.at, THOROUGH).value > top.value * TIE) top = this.climb(bracket, THOROUGH);
      const foot = this.footOfSpike(top);
      if (foot) spikes++;
      else lobes++;
      if ((foot ?? top).value > best.value * TIE) best = foot ?? top;
    }
    return best;
  }

  /** The highest level seen inside the cone, where lobes crowd towards the axis, if it is `above` a level. */
  insideCone(above: number): Crest | undefined {
    const north = scanAngles(0, this.coneDeg, this.extent, this.power).slice(1, -1);
    for (let theta = this.coneDeg / 1.6; theta > NEAREST_TO_AXIS_DEG; theta /= theta > 0.3 ? 1.6 : 3)
      north.push(theta);
    const angles = [...north, ...north.map((theta) => 180 - theta)];
    const levels = this.estimate(angles);
    const highestFirst = [...angles.keys()]
      .filter((i) => levels[i] > above)
      .sort((a, b) => levels[b] - levels[a]);
    for (const i of highestFirst) {
      const crest = this.crest(angles[i]);
      if (crest.value > above && !this.footOfSpike(crest)) return crest;
    }
    return undefined;
  }

  /** Rings nearer the axis have fewer orders, and need fewer steps in φ. */
  private scannerFor(top: number): RingScanner {
    const { solver } = this.radiator;
    let orders = solver.usualOrders(90);
    while (orders / Math.SQRT2 >= Math.max(top, FEWEST_ORDERS_WORTH_A_SCANNER)) orders /= Math.SQRT2;
    const scanner = this.scanners.get(orders) ?? new RingScanner(orders, solver.highestOrder);
    this.scanners.set(orders, scanner);
    return scanner;
  }

  private estimate(angles: readonly number[]): number[] {
    const levels = new Array<number>(angles.length);
    this.radiator.forEachIntensity(angles, this.scannerFor(Infinity).mostBanks, (rings, places) => {
      const heights = this.scannerFor(rings.top).scan(rings);
      for (const { row, lane } of places) levels[row] = heights[lane];
    });
    return levels;
  }

  /** Two lobes of nearly one height can share a step, so the steps near the top are halved. */
  private estimateCloserAtTop(coarse: readonly number[]): { angles: number[]; levels: number[] } {
    const first = this.estimate(coarse);
    const nearTop = NEAR_TOP * first.reduce((a, b) => Math.max(a, b));
    const middles = coarse
      .slice(1)
      .flatMap((theta, i) => (Math.max(first[i], first[i + 1]) > nearTop ? [(coarse[i] + theta) / 2] : []));
    const [angles, levels] = [coarse.concat(middles), first.concat(this.estimate(middles))];
    const order = [...angles.keys()].sort((a, b) => angles[a] - angles[b]);
    return { angles: order.map((i) => angles[i]), levels: order.map((i) => levels[i]) };
  }

  private crest(thetaDeg: number, thoroughness?: Thoroughness): Crest {
    const rings = this.radiator.ringsAt(thetaDeg);
    const { at, value } = this.scannerFor(rings.top).peak(rings, thoroughness);
    return { at: thetaDeg, phiDeg: at, value };
  }

  private climb(angles: readonly number[], thoroughness?: Thoroughness): Crest {
    const samples = angles.map((theta) => this.crest(theta, thoroughness));
    const start = samples.reduce((best, sample) => (sample.value > best.value ? sample : best));
    const [low, high] = [samples[0], samples[samples.length - 1]];
    const top = maximise(
      (theta) => this.crest(theta, thoroughness),
      [low, start, high],
      (high.at - low.at) * 5e-4,
    );
    return top.value > start.value * TIE ? top : start;
  }

  /** If a top is a spike, the level beside it that stands for it: the lowest on its higher side. */
  private footOfSpike({ at, phiDeg, value }: Crest): Crest | undefined {
    const angles = SPIKE_PROBES.map((widths) => at + widths * this.spikeWidthDeg);
    const beside = this.radiator.intensities(
      angles,
      angles.map(() => phiDeg),
    );
    const isTop = 2 * value > beside[0] + beside[1];
    if (!isTop || !hasSpikeShape(value, beside) || shareNear(this.power, at) >= SPIKE.share) return undefined;
    const probes = angles.map((theta, i): Crest => ({ at: theta, phiDeg, value: beside[i] }));
    const feet = [probes.filter((probe) => probe.at < at), probes.filter((probe) => probe.at > at)].map(
      (side) => leastBy(side, (probe) => probe.value),
    );
    const isOutsideCone = (foot: Crest): boolean => Math.min(foot.at, 180 - foot.at) >= this.coneDeg;
    return greatestBy(feet, (foot) => (isOutsideCone(foot) ? foot.value : -1));
  }
}
