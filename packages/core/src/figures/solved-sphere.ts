import type { Design } from '../design.ts';
import { DirectSum } from '../farfield/direct-sum.ts';
import { extentOf } from '../farfield/extent.ts';
import { usualOrders } from '../farfield/orders.ts';
import type { Radiator } from '../farfield/radiator.ts';
import { RingScanner } from '../farfield/ring-peak.ts';
import { keptRings } from '../farfield/rings.ts';
import { scanStepDeg } from '../farfield/scan-steps.ts';
import { resonanceAngles, SPIKE, shareNear } from '../farfield/spikes.ts';
import type { Integral } from '../math/quadrature.ts';
import type { Cut } from './cut.ts';
import type { Sphere } from './principal-cuts.ts';
import type { Direction } from './types.ts';

/** Gives even a thin cylinder a step in φ of 1°. */
const FEWEST_ORDERS_TO_SCAN = 105;

/** |E|² of a design in any direction. It holds tables, so make it in `withTables`. */
export class SolvedSphere implements Sphere {
  readonly stepDeg: number;
  readonly resonancesDeg: readonly number[];
  readonly scanner: RingScanner;
  private readonly radiator: Radiator;
  private readonly power: Integral;

  constructor(design: Design, radiator: Radiator, power: Integral) {
    this.radiator = radiator;
    this.power = power;
    this.scanner = new RingScanner(
      Math.max(FEWEST_ORDERS_TO_SCAN, usualOrders(design) + 8),
      radiator.solver.highestOrder,
    );
    this.stepDeg = Math.min(1, scanStepDeg(extentOf(design)) / 2);
    this.resonancesDeg = resonanceAngles(power, 2 * this.stepDeg).flatMap((theta) => [theta, 180 - theta]);
  }

  levels(directions: readonly Direction[]): number[] {
    return this.radiator.intensities(
      directions.map(({ thetaDeg }) => thetaDeg),
      directions.map(({ phiDeg }) => phiDeg),
    );
  }

  ring(thetaDeg: number): Cut {
    const { scanner } = this;
    const rings = keptRings(this.radiator.ringsAt(thetaDeg));
    const direct = new DirectSum(1);
    scanner.scan(rings);
    return {
      samples: Array.from(scanner.levelsIn(0), (value, i) => ({ at: i * scanner.stepDeg, value })),
      isClosed: true,
      levelAt: (phiDeg) => direct.intensityAt(rings, phiDeg),
    };
  }

  isNegligible(thetaDeg: number): boolean {
    return shareNear(this.power, thetaDeg) < SPIKE.share;
  }

  /** Scans each ring and its mirror image. Each side's rings come in order, from broadside to the axis. */
  scanMirrored(
    northDeg: readonly number[],
    visit: (side: number, ring: number, levels: Float64Array) => void,
  ): void {
    const { scanner } = this;
    const angles = northDeg.flatMap((theta) => [theta, 180 - theta]);
    this.radiator.forEachIntensity(angles, scanner.mostBanks, (rings, places) => {
      scanner.scan(rings);
      for (const { row, lane } of places) visit(row % 2, row >> 1, scanner.levelsIn(lane));
    });
  }
}
