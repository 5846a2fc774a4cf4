import { isFftLength } from '../math/fft.ts';
import { maximise, type Sample } from '../math/maximise.ts';
import { ifLess, larger } from '../simd/functions.ts';
import { bankedKernel, compiledOnDemand } from '../simd/kernel.ts';
import { LANE_LIST, LANE_LISTS, LaneList, LaneLists } from '../simd/lane-list.ts';
import { ZERO } from '../simd/term.ts';
import { DirectSum } from './direct-sum.ts';
import { evenRingSum, type RingSum } from './ring-sum.ts';
import { FIELDS, intensityOf, type Rings } from './rings.ts';

/** Levels this close count as equal, so that of two mirror-image lobes the first is always the one reported. */
export const TIE = 1 + 1e-9;

/** How many of a ring's lobes are climbed, and how near the highest a parabola must put them. */
export interface Thoroughness {
  readonly lobes: number;
  readonly share: number;
}

const QUICK: Thoroughness = { lobes: 3, share: 0.9 };

/** For the many near-equal grating lobes of a sparse ring, which the parabolas can rank wrongly. */
export const THOROUGH: Thoroughness = { lobes: 24, share: 0.75 };

const scanKernels = compiledOnDemand(() => ({
  intensities: bankedKernel([FIELDS, LANE_LISTS], (fields, levels) => levels.write([intensityOf(fields)])),
  /** The top of the parabola through each summit and its neighbours, and 0 elsewhere; and the highest top. */
  summits: bankedKernel([LANE_LISTS, LANE_LISTS, LANE_LIST], (levels, tops, highest) => {
    const [before, level, after] = [-1, 0, 1].map((ahead) => levels.read(ahead)[0]);
    const bend = level.times(2).minus(before).minus(after);
    const rise = after.minus(before).squaredMagnitude().times(bend.times(8).inverse());
    const summit = level.plus(ifLess(level.times(TIE - 1), bend, rise, ZERO));
    const top = ifLess(level.times(TIE), larger(before, after), ZERO, summit);
    tops.write([top]);
    highest.write([larger(highest.read()[0], top)]);
  }),
}));

/** Samples |E|² round rings finely enough to see every lobe. It holds tables, so make it in `withTables`. */
export class RingScanner {
  readonly stepDeg: number;
  /** The most that a scan takes. */
  readonly mostBanks: number;
  private readonly summer: Omit<RingSum, 'turns'>;
  /** The steps from φ = 0, between copies of the last and of the first. */
  private readonly levels: LaneLists;
  private readonly tops: LaneLists;
  private readonly highest: LaneList;
  private readonly direct = new DirectSum(1);
  private readonly kernels = scanKernels();

  constructor(usualOrder: number, highestOrder: number) {
    // A multiple of 24 puts a sample on every 15°, where lobes often lie.
    let count = 24 * Math.max(2, Math.ceil(usualOrder / 7));
    while (!isFftLength(count)) count += 24;
    this.stepDeg = 360 / count;
    this.summer = evenRingSum(count, 0, highestOrder);
    this.mostBanks = this.summer.mostBanks;
    this.levels = new LaneLists(count + 2, this.mostBanks);
    this.tops = new LaneLists(count, this.mostBanks);
    this.highest = new LaneList(this.mostBanks);
  }

  /** The height of each lane's highest lobe, estimated by a parabola. The result lasts until the next scan. */
  scan(rings: Rings): Float64Array {
    const { levels, tops, highest, summer } = this;
    const { intensities, summits } = this.kernels;
    const { banks } = rings;
    const fields = summer.sum(rings);
    levels.banks = tops.banks = highest.banks = banks;
    intensities(1, banks, fields.at((summer.length - 1) * banks * FIELDS.width), levels.at(0));
    intensities(summer.length, banks, fields.start, levels.at(1));
    intensities(1, banks, fields.start, levels.at(summer.length + 1));
    const heights = highest.values.fill(0);
    summits(summer.length, banks, levels.at(1), tops.at(0), highest.start);
    return heights;
  }

  /** After a scan, a lane's |E|² at each step from φ = 0. */
  levelsIn(lane: number): Float64Array {
    return this.levels.lane(lane).subarray(1, -1);
  }

  /** The largest |E|² round the first ring of one bank, and its φ. */
  peak(rings: Rings, thoroughness = QUICK): Sample {
    return this.lobes(rings, thoroughness)
      .map(({ at }) => this.climb(rings, at))
      .reduce((best, lobe) => (lobe.value > best.value * TIE ? lobe : best));
  }

  private climb(rings: Rings, phiDeg: number): Sample {
    const sample = (at: number): Sample => ({ at, value: this.direct.intensityAt(rings, at) });
    const bracket = [phiDeg - this.stepDeg, phiDeg, phiDeg + this.stepDeg].map(sample);
    const top = maximise(sample, bracket, this.stepDeg * 1e-3);
    return top.value > bracket[1].value * TIE ? { at: (top.at + 360) % 360, value: top.value } : bracket[1];
  }

  /** The highest lobes in the first lane, and of equal ones the first. */
  private lobes(rings: Rings, { lobes: most, share }: Thoroughness): Sample[] {
    const lowest = share * this.scan(rings)[0];
    const lobes: Sample[] = [];
    for (const i of this.tops.turnsReaching(lowest)) {
      const [value] = this.tops.turn(i);
      const rank = lobes.findLastIndex((lobe) => value <= lobe.value * TIE) + 1;
      if (rank < most) lobes.splice(rank, 0, { at: i * this.stepDeg, value });
    }
    return lobes.slice(0, most);
  }
}
