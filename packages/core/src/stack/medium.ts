import type { Complex } from '../math/complex.ts';
import { absolute, ifLess } from '../simd/functions.ts';
import { bankedKernel, type Cursor, compiledOnDemand, fixed, shared } from '../simd/kernel.ts';
import { LANES, Table } from '../simd/table.ts';
import { ONE, Term, ZERO } from '../simd/term.ts';
import { EXTREMES, RADIAL, Radial, writeRadial } from '../special/radial.ts';
import type { MediumKind, Shell } from './shells.ts';

/** kz/k0, and 1 − (kz/k0)² given apart because the difference loses its digits near the axis. */
export interface AxialWavenumber {
  readonly kz: Complex;
  readonly airKSquared: Complex;
}

/** The two parts of an `AxialWavenumber`. */
export const WAVENUMBERS = fixed(2);

/** An axial wavenumber in each lane. It holds a table, so make it in `withTables`. */
export class Wavenumbers {
  readonly table: Table;
  banks = 0;

  constructor(mostBanks = 1) {
    this.table = new Table(WAVENUMBERS.width, mostBanks);
  }

  set(lanes: readonly AxialWavenumber[]): void {
    this.banks = lanes.length / LANES;
    for (let lane = 0; lane < lanes.length; lane++) {
      const { kz, airKSquared } = lanes[lane];
      this.table.set(0, 0, lane, kz.re, kz.im);
      this.table.set(0, 1, lane, airKSquared.re, airKSquared.im);
    }
  }
}

export interface MediumTerms {
  readonly kz: Term;
  /** The radial wavenumber squared: εμ − kz². */
  readonly kSquared: Term;
  readonly epsMu: Term;
  readonly mu: Term;
  /** 1/ρ on the inner and the outer face. */
  readonly curvature: readonly Term[];
  readonly outerOverInner: Term;
  /** (εμ − kz²)/k², which is 1 but in `unmixed`. */
  readonly tmScale: Term;
  /** Drops the imaginary part where k² is known to be real. */
  realIfKSquaredIs(value: Term): Term;
}

export const MEDIUM = fixed(7);

export function readMedium(cursor: Cursor, kind: MediumKind, isKzReal: boolean): MediumTerms {
  const [kz, kSquared, epsMu, mu, inner, outer, outerOverInner] = cursor.read();
  const realIfKSquaredIs = (value: Term): Term => (isKzReal && kind === 'air' ? value.real() : value);
  return {
    kz: isKzReal ? kz.real() : kz,
    kSquared: realIfKSquaredIs(kSquared),
    epsMu: kind === 'air' ? ONE : epsMu,
    mu: kind === 'magnetic' ? mu : ONE,
    curvature: [inner.real(), outer.real()],
    outerOverInner: outerOverInner.real(),
    tmScale: ONE,
    realIfKSquaredIs,
  };
}

/** At order 0, TM and TE waves do not couple, and kz enters only through k². These terms keep them apart. */
export const unmixed = (medium: MediumTerms): MediumTerms => ({
  ...medium,
  kz: ZERO,
  tmScale: medium.epsMu.times(medium.kSquared.inverse()),
});

/** The fields are smooth through k = 0, but H0 is not defined there. εμ is nudged off it by this much. */
const SMALLEST_K_SQUARED = 1e-30;

/** εμ, μ, the inner radius and the thickness. */
const SHELL = shared(fixed(4));

const mediumKernel = compiledOnDemand(() =>
  bankedKernel(
    [SHELL, WAVENUMBERS, MEDIUM, RADIAL, EXTREMES],
    (shell, wavenumbers, medium, radial, extremes) => {
      const [[epsMu, mu, ...lengths], [kz, airKSquared]] = [shell.read(), wavenumbers.read()];
      const [inner, thickness] = lengths.map((length) => length.real());
      const outer = inner.plus(thickness);
      const nearAxis = epsMu.minus(ONE).plus(airKSquared);
      const exact = ifLess(absolute(airKSquared), new Term(0.5), nearAxis, epsMu.minus(kz.times(kz)));
      const size = absolute(exact).plus(absolute(exact.imaginary()));
      const nudge = ifLess(size, new Term(SMALLEST_K_SQUARED), new Term(2 * SMALLEST_K_SQUARED), ZERO);
      const kSquared = exact.plus(nudge);
      medium.write([
        kz,
        kSquared,
        epsMu.plus(nudge),
        mu,
        inner.inverse(),
        outer.inverse(),
        outer.times(inner.inverse()),
      ]);
      writeRadial(radial, extremes, kSquared, inner, thickness);
    },
  ),
);

/** The constants of one shell at an axial wavenumber in each lane, for kernels to read. Make it in `withTables`. */
export class Medium {
  readonly shell: Shell;
  readonly table: Table;
  readonly radial: Radial;
  private readonly constants = new Table(SHELL.width);
  private readonly fill = mediumKernel();

  constructor(shell: Shell, mostBanks = 1) {
    this.shell = shell;
    this.table = new Table(MEDIUM.width, mostBanks);
    this.radial = new Radial(mostBanks);
    this.constants.setBothLanes(0, 0, shell.epsMu.re, shell.epsMu.im);
    this.constants.setBothLanes(0, 1, shell.mu.re, shell.mu.im);
    this.constants.setBothLanes(0, 2, shell.inner);
    this.constants.setBothLanes(0, 3, shell.thickness);
  }

  load({ table, banks }: Wavenumbers): void {
    const { radial } = this;
    radial.reset(banks);
    this.fill(
      1,
      banks,
      this.constants.start,
      table.start,
      this.table.start,
      radial.table.start,
      radial.extremes.start,
    );
  }
}
