import { FREE_SPACE_IMPEDANCE, wavenumberAt } from '../constants.ts';
import type { Design } from '../design.ts';
import { highestFace } from '../farfield/orders.ts';
import { groupBy, sumOf } from '../math/collections.ts';
import { divide } from '../math/complex.ts';
import { LaneList } from '../simd/lane-list.ts';
import { LANES, Table } from '../simd/table.ts';
import { CylinderRatios } from '../special/cylinder-ratios.ts';
import { MATRICES } from '../stack/far-response.ts';
import { FIELD_PAIR } from '../stack/fields.ts';
import { groundImpedanceOf, groundPair } from '../stack/ground.ts';
import { type AxialWavenumber, Medium, Wavenumbers } from '../stack/medium.ts';
import { type Shell, type Shells, shellsOf } from '../stack/shells.ts';
import { FaceCurrents } from './face-currents.ts';
import { crossKernels, endKernels, FLUXES, faceKernels, VECTORS } from './flux-kernels.ts';

/** Every order from `first` to `last`, then `high` ones that are past all guided waves. */
export interface Orders {
  readonly first: number;
  readonly last: number;
  readonly high: readonly number[];
}

export const listOf = ({ first, last, high }: Orders): number[] => [
  ...Array.from({ length: last + 1 - first }, (_, i) => first + i),
  ...high,
];

/** Power into the ground, then into each shell. */
export type Heat = Float64Array;

export function addHeat(total: Heat, part: Heat, factor = 1): void {
  for (let i = 0; i < total.length; i++) total[i] += factor * part[i];
}

export const totalOf = (heat: Heat): number => heat.reduce((sum, part) => sum + part, 0);

/** The shells of a design. Those above the highest face that are left out are air, and take no heat. */
export const shellsIn = (design: Design): Shells => shellsOf(design, highestFace(design));

/** How the shells below a probe share the heat of its own field, which is radial and has the same D in each. */
function probeShares(shells: readonly Shell[]): number[] {
  const losses = shells.map(({ thickness, epsMu, mu }) => thickness * Math.abs(divide(mu, epsMu).im));
  const whole = sumOf(losses, (loss) => loss);
  return losses.map((loss) => (whole > 0 ? loss / whole : 1 / losses.length));
}

/** A shell, and the tables of its outer face. */
class Level {
  readonly shell: Shell;
  readonly medium: Medium;
  readonly ratios: CylinderRatios;
  readonly currents?: FaceCurrents;
  readonly lower: Table;
  readonly links: Table;
  readonly gathered: Table;
  readonly fluxes: Table;
  private readonly orders: Orders;

  constructor(shell: Shell, orders: Orders, rowCount: number, currents?: FaceCurrents) {
    this.shell = shell;
    this.medium = new Medium(shell);
    this.orders = orders;
    this.currents = currents;
    this.ratios = new CylinderRatios(orders.first + rowCount);
    this.lower = new Table(FIELD_PAIR.width, rowCount);
    this.links = new Table(MATRICES.width, rowCount);
    this.gathered = new Table(VECTORS.width, rowCount);
    this.fluxes = new Table(FLUXES.width, rowCount);
  }

  /** The medium and its two tables of ratios. */
  get waves(): number[] {
    const { first } = this.orders;
    return [this.medium.table.start, this.ratios.regular.at(first), this.ratios.outgoing.at(first)];
  }

  /** The `FACE` of flux-kernels.ts. On a bare face, the tables of currents are never read. */
  get face(): number[] {
    return [...this.waves.slice(0, 2), ...(this.currents?.addresses ?? [0, 0, 0, 0])];
  }

  enter(wavenumbers: Wavenumbers): void {
    const { medium, ratios, shell, orders } = this;
    medium.load(wavenumbers);
    ratios.compute(medium.radial, orders.last);
    ratios.computeHigh(medium.radial, shell.inner, shell.thickness, orders.high, orders.last + 1);
  }
}

/** The heat that each part of the spectrum leaves, from the radial Poynting flux. Make it in `withTables`. */
export class Absorption {
  private readonly levels: readonly Level[];
  private readonly outside: Level;
  private readonly kernels: readonly (ReturnType<typeof crossKernels> & ReturnType<typeof faceKernels>)[];
  private readonly probeShares: readonly (readonly number[])[];
  private readonly rowCount: number;
  private readonly k0: number;
  private readonly hasOrderZero: boolean;
  /** ρ Re Zs/η0 of the ground. */
  private readonly groundLoss: number;
  private readonly ground: Table;
  private readonly upper: Table;
  private readonly standing: Table;
  private readonly groundCurrent: Table;
  private readonly wavenumbers = new Wavenumbers();
  /** In rad/m. */
  private readonly kz = new LaneList();

  constructor(design: Design, orders: Orders) {
    const { shells, levels, outside } = shellsIn(design);
    const list = listOf(orders);
    const byLevel = groupBy(design.elements, ({ face }) => levels[face]);
    this.rowCount = list.length;
    this.k0 = wavenumberAt(design.frequencyHz);
    this.hasOrderZero = orders.first === 0;
    this.levels = shells.map((shell, i) => {
      const elements = byLevel.find(([{ face }]) => levels[face] === i + 1);
      return new Level(shell, orders, list.length, elements && new FaceCurrents(design, elements, list));
    });
    this.outside = new Level(outside, orders, list.length);
    this.kernels = this.levels.map(({ shell, currents }, i) => ({
      ...crossKernels(shell.kind, i === 0),
      ...faceKernels(currents?.load ?? 'nothing'),
    }));
    this.probeShares = this.levels.map(({ currents }, i) =>
      currents?.load === 'fed current' ? probeShares(shells.slice(0, i + 1)) : [],
    );
    this.upper = this.outside.lower;
    this.standing = new Table(VECTORS.width, list.length);
    this.groundCurrent = new Table(1, list.length);
    this.ground = groundPair(design);
    this.groundLoss = groundImpedanceOf(design).re * shells[0].inner;
  }

  /** Takes a real, positive kz for each lane. */
  solve(lanes: readonly AxialWavenumber[]): void {
    const { levels, kernels, rowCount, upper, standing, wavenumbers, kz } = this;
    wavenumbers.set(lanes);
    kz.set(lanes.map((lane) => lane.kz.re * this.k0));
    standing.clear(rowCount);
    let inner = { lower: this.ground, gathered: standing };
    for (const [i, level] of levels.entries()) {
      const { lower, links, gathered } = level;
      level.enter(wavenumbers);
      level.currents?.sample(kz);
      kernels[i].outward(rowCount, ...level.waves, inner.lower.start, lower.start, links.start);
      kernels[i].gather(
        rowCount,
        lower.start,
        links.start,
        inner.gathered.start,
        gathered.start,
        ...level.face,
      );
      inner = level;
    }

    const { leave, groundCurrent } = endKernels();
    this.outside.enter(wavenumbers);
    leave(rowCount, ...this.outside.waves, upper.start);
    for (let i = levels.length - 1; i >= 0; i--) {
      const { lower, links, gathered, fluxes, face, waves } = levels[i];
      const tables = [lower, upper, links, gathered, standing, fluxes].map(({ start }) => start);
      kernels[i].measure(rowCount, ...tables, ...face);
      kernels[i].inward?.(rowCount, ...waves, upper.start);
    }
    groundCurrent(rowCount, standing.start, this.groundCurrent.start);
  }

  /** Watts per unit of kz/k0 at ±kz and ±n, summed over the orders with a weight for each. */
  heat(lane: number, weights: ArrayLike<number>): Heat {
    const watts = (FREE_SPACE_IMPEDANCE * this.k0 ** 2) / (8 * Math.PI ** 2);
    const sum = (table: Table, column: number): number => {
      const cells = table.view(this.rowCount);
      let total = 0;
      for (let row = 0; row < this.rowCount; row++) {
        const weight = row === 0 && this.hasOrderZero ? weights[0] / 2 : weights[row];
        if (weight !== 0) total += weight * cells[2 * LANES * (row * table.width + column) + lane];
      }
      return watts * total;
    };
    const heat = new Float64Array(this.levels.length + 1);
    heat[0] = this.groundLoss * sum(this.groundCurrent, 0);
    let entering = -heat[0];
    for (const [i, { shell, fluxes }] of this.levels.entries()) {
      if (shell.kind !== 'air') heat[i + 1] = entering - sum(fluxes, 1);
      entering = sum(fluxes, 0);
      for (const [below, share] of this.probeShares[i].entries()) heat[below + 1] += share * sum(fluxes, 2);
    }
    return heat;
  }

  /** Solves at each wavenumber in turn, and has `read` take its heat from a lane. */
  sweep(wavenumbers: readonly AxialWavenumber[], read: (index: number, lane: number) => void): void {
    for (let i = 0; i < wavenumbers.length; i += LANES) {
      this.solve([wavenumbers[i], wavenumbers[i + 1] ?? wavenumbers[i]]);
      for (let lane = 0; lane < LANES && i + lane < wavenumbers.length; lane++) read(i + lane, lane);
    }
  }
}
