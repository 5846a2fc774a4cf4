import type { ImpedanceSummary } from '@cylpatch/core';
import { fixed, ohmsText, withPrefix } from '../format.ts';
import type { Reading } from '../results/figures/figure-list.ts';
import type { Readings } from '../results/figures/reading-list.tsx';

const hertz = (value: number): string => withPrefix(value, 'Hz');

const orNone = <Value>(
  value: Value | null | undefined,
  show: (value: Value) => string,
  reason?: string,
): Reading => (value === null || value === undefined ? { text: 'none', reason } : { text: show(value) });

export function keyReadings(summary: ImpedanceSummary): Readings {
  const { resonanceHz, resonances, q, bestS11Db, bestMatchHz, bandwidthHz, reasons } = summary;
  const main = resonances.find(({ frequencyHz }) => frequencyHz === resonanceHz);
  return [
    ['Resonance', orNone(resonanceHz, hertz, reasons.resonanceHz)],
    [
      'Zin at resonance',
      orNone(main, ({ resistanceOhm, reactanceOhm }) => ohmsText(resistanceOhm, reactanceOhm)),
    ],
    ['Q', orNone(q, (value) => fixed(value, 1), reasons.q)],
    ['Best match at', { text: hertz(bestMatchHz) }],
    ['Best S11', { text: `${fixed(bestS11Db, 1)} dB` }],
    ['−10 dB width', orNone(bandwidthHz, hertz, reasons.bandwidthHz)],
  ];
}

export function furtherReadings(summary: ImpedanceSummary): Readings {
  const {
    bestVswr,
    bandEdgesHz,
    resonanceHz,
    resonances,
    worstCoupling: worst,
    convergence,
    reasons,
  } = summary;
  const others = resonances.filter(({ frequencyHz }) => frequencyHz !== resonanceHz);
  const texts = {
    'Best VSWR': fixed(bestVswr, 2),
    '−10 dB band': bandEdgesHz?.map(hertz).join(' to ') ?? `none: ${reasons.bandwidthHz}`,
    ...(others.length > 0 && {
      'Other resonances': others.map(({ frequencyHz }) => hertz(frequencyHz)).join(', '),
    }),
    ...(worst && {
      'Worst coupling': `${fixed(worst.levelDb, 1)} dB at ${hertz(worst.frequencyHz)}, ports ${worst.ports.join(' and ')}`,
    }),
    Solver: `${convergence.unknowns} unknowns, ${convergence.converged ? '' : 'not '}converged`,
  };
  return Object.entries(texts).map(([name, text]) => [name, { text }]);
}
