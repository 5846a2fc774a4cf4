import { larger, phasor } from '../simd/functions.ts';
import { bankedKernel, compiledOnDemand, fixed, shared } from '../simd/kernel.ts';
import { LANE_LIST, LaneList } from '../simd/lane-list.ts';
import { Table } from '../simd/table.ts';
import { Term } from '../simd/term.ts';
import { WAVENUMBERS, Wavenumbers } from '../stack/medium.ts';
import { NEAREST_TO_AXIS_DEG } from './mirror-pairs.ts';

const aimKernel = compiledOnDemand(() =>
  bankedKernel([shared(fixed(1)), LANE_LIST, WAVENUMBERS, LANE_LIST], (k0, angles, wavenumbers, kz) => {
    const thetaDeg = larger(angles.read()[0], new Term(NEAREST_TO_AXIS_DEG));
    // Each as a sine, so that each keeps its digits where it is small.
    const [sin, cos] = [thetaDeg, new Term(90).minus(thetaDeg)].map((deg) =>
      phasor(deg.times(1 / 360)).imaginary(),
    );
    wavenumbers.write([cos, sin.times(sin)]);
    kz.write([cos.times(k0.read()[0].real())]);
  }),
);

/** An angle θ in each lane, and its wavenumbers. It holds tables, so make it in `withTables`. */
export class RingAngles {
  readonly thetaDeg: LaneList;
  readonly wavenumbers: Wavenumbers;
  /** In rad/m. */
  readonly kz: LaneList;
  private readonly k0 = new Table(1);
  private readonly aim = aimKernel();

  constructor(k0: number, mostBanks: number) {
    this.k0.setBothLanes(0, 0, k0);
    this.thetaDeg = new LaneList(mostBanks);
    this.wavenumbers = new Wavenumbers(mostBanks);
    this.kz = new LaneList(mostBanks);
  }

  /** Takes angles up to 90°, and gives the number of banks that they fill. */
  set(northDeg: ArrayLike<number>): number {
    const { thetaDeg, wavenumbers, kz } = this;
    const { banks } = thetaDeg.set(northDeg);
    wavenumbers.banks = kz.banks = banks;
    this.aim(1, banks, this.k0.start, thetaDeg.start, wavenumbers.table.start, kz.start);
    return banks;
  }
}
