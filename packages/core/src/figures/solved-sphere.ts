import type { Design } from '../design.ts';
import { usualOrders } from '../farfield/orders.ts';
import { scanStepDeg } from '../farfield/peak.ts';
import type { Radiator } from '../farfield/radiator.ts';
import { intensityOn, ringBuffer, ringOf } from '../farfield/ring.ts';
import { RingScanner } from '../farfield/ring-peak.ts';
import { resonanceAngles, SPIKE, shareNear } from '../farfield/spikes.ts';
import type { Integral } from '../math/quadrature.ts';
import type { Cut } from './cut.ts';
import type { Sphere } from './principal-cuts.ts';
import type { Direction } from './types.ts';

const RINGS_AT_ONCE = 64;

/** Gives even a thin cylinder a step in φ under 1°. */
const FEWEST_ORDERS_TO_SCAN = 96;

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
    this.scanner = new RingScanner(Math.max(FEWEST_ORDERS_TO_SCAN, usualOrders(design) + 8));
    this.stepDeg = Math.min(1, scanStepDeg(design) / 2);
    this.resonancesDeg = resonanceAngles(power, 2 * this.stepDeg).flatMap((theta) => [theta, 180 - theta]);
  }

  levels(directions: readonly Direction[]): number[] {
    const levels = new Array<number>(directions.length);
    this.radiator.forEachIntensity(
      directions.map(({ thetaDeg }) => thetaDeg),
      (ring, rows) => {
        for (const row of rows) levels[row] = intensityOn(ring, directions[row].phiDeg);
      },
    );
    return levels;
  }

  ring(thetaDeg: number): Cut {
    const { scanner } = this;
    const ring = this.radiator.ringAt(thetaDeg);
    return {
      samples: Array.from(scanner.scan(ring), (value, i) => ({ at: i * scanner.stepDeg, value })),
      isClosed: true,
      levelAt: (phiDeg) => intensityOn(ring, phiDeg),
    };
  }

  isNegligible(thetaDeg: number): boolean {
    return shareNear(this.power, thetaDeg) < SPIKE.share;
  }

  /** Scans each ring and its mirror image, in order. The array of levels is reused. */
  scanMirrored(
    northDeg: readonly number[],
    visit: (side: number, ring: number, levels: Float64Array) => void,
  ): void {
    for (let first = 0; first < northDeg.length; first += RINGS_AT_ONCE / 2) {
      const batch = northDeg.slice(first, first + RINGS_AT_ONCE / 2).flatMap((theta) => [theta, 180 - theta]);
      const harmonics = this.radiator.harmonics(batch);
      const values = ringBuffer(harmonics.maxOrder);
      for (const row of batch.keys())
        visit(row % 2, first + (row >> 1), this.scanner.scan(ringOf(harmonics, row, values)));
    }
  }
}
