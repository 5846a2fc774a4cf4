import type { CutFigures, Figures, PatternSummary } from '@cylpatch/core';
import { directionText, fixed, withPrefix } from '../../format.ts';

export const NOT_YET = '–';

export interface Reading {
  readonly text: string;
  /** Why the figure does not exist. */
  readonly reason?: string;
}

export type Figure = {
  readonly name: string;
  /** Of its column in the comparison of pins, if it has one. */
  readonly heading?: string;
} & ({ ofSummary(summary: PatternSummary): string } | { ofFigures(figures: Figures): Reading });

export const readFigure = (
  figure: Figure,
  { summary, figures }: { readonly summary: PatternSummary; readonly figures?: Figures },
): Reading => {
  if ('ofSummary' in figure) return { text: figure.ofSummary(summary) };
  return figures ? figure.ofFigures(figures) : { text: NOT_YET, reason: 'not computed' };
};

const decibels = (value: number | null, reason?: string): Reading =>
  value === null ? { text: 'none', reason } : { text: `${fixed(value, 1)} dB` };

export const widthText = (widthDeg: number): string =>
  `${widthDeg < 1 ? widthDeg.toPrecision(2) : fixed(widthDeg, 1)}°`;

const beamwidth = ({ beamwidthDeg, reasons }: CutFigures): Reading =>
  beamwidthDeg === null ? { text: 'none', reason: reasons.beamwidthDeg } : { text: widthText(beamwidthDeg) };

function sidelobe({ sidelobeLevelDb, sidelobe: at, reasons }: CutFigures): Reading {
  const level = decibels(sidelobeLevelDb, reasons.sidelobeLevelDb);
  return at ? { text: `${level.text} at ${directionText(at.thetaDeg, at.phiDeg, 0)}` } : level;
}

function polarisation({ polarisation: { hand, axialRatioDb } }: Figures): Reading {
  return { text: hand === 'linear' ? 'linear' : `${hand}-hand, axial ratio ${fixed(axialRatioDb, 1)} dB` };
}

/** An unwanted component that vanishes by symmetry is reported at a cap, which is only a bound. */
function crossPolar({
  polarisation: { hand, axialRatioDb, crossPolarDb, oppositeHandDb },
}: Figures): Reading {
  if (oppositeHandDb < crossPolarDb) return { text: `${fixed(oppositeHandDb, 1)} dB, opposite hand` };
  const isBound = hand === 'linear' && crossPolarDb <= -axialRatioDb;
  return { text: `${isBound ? 'at most ' : ''}${fixed(crossPolarDb, 1)} dB, Ludwig 3` };
}

const coverage = (figures: Figures): Reading => ({
  text: figures.coverage
    .map(({ levelDbi, share }) => `${fixed(100 * share, 0)}% > ${fixed(levelDbi, 0)} dBi`)
    .join(', '),
});

export const KEY_FIGURES: readonly Figure[] = [
  { name: 'Peak directivity', heading: 'Peak', ofSummary: (s) => `${fixed(s.peakDirectivityDbi, 2)} dBi` },
  { name: 'Beamwidth in θ', heading: 'Width θ', ofFigures: (f) => beamwidth(f.thetaCut) },
  { name: 'Beamwidth in φ', heading: 'Width φ', ofFigures: (f) => beamwidth(f.phiCut) },
  { name: 'Peak direction', ofSummary: (s) => directionText(s.peakThetaDeg, s.peakPhiDeg, 1) },
  {
    name: 'Sidelobe level',
    heading: 'Sidelobe',
    ofFigures: (f) => decibels(f.sidelobeLevelDb, f.reasons.sidelobeLevelDb),
  },
  {
    name: 'Front to back',
    heading: 'Front/back',
    ofFigures: (f) => decibels(f.frontToBackDb, f.reasons.frontToBackDb),
  },
];

const gainText = (gainDbi?: number): string => (gainDbi === undefined ? '–' : `${fixed(gainDbi, 2)} dBi`);

export const percentText = (share?: number): string =>
  share === undefined ? '–' : `${fixed(100 * share, 1)}%`;

const GAIN: Figure = { name: 'Peak gain', ofSummary: (s) => gainText(s.peakGainDbi) };
const EFFICIENCY: Figure = { name: 'Efficiency', ofSummary: (s) => percentText(s.efficiency) };

/** An assumed current has no feed, and so no mismatch. */
export const ASSUMED_GAIN_FIGURES: readonly Figure[] = [GAIN, EFFICIENCY];

export const SOLVED_GAIN_FIGURES: readonly Figure[] = [
  GAIN,
  { name: 'Realised gain', ofSummary: (s) => gainText(s.peakRealisedGainDbi) },
  EFFICIENCY,
];

export const FURTHER_FIGURES: readonly Figure[] = [
  { name: 'Polarisation', ofFigures: polarisation },
  { name: 'Cross-polar at peak', ofFigures: crossPolar },
  { name: 'Sidelobe in θ', ofFigures: (f) => sidelobe(f.thetaCut) },
  { name: 'Sidelobe in φ', ofFigures: (f) => sidelobe(f.phiCut) },
  { name: 'Roll-plane ripple', ofFigures: (f) => decibels(f.rollRippleDb, f.reasons.rollRippleDb) },
  { name: 'Coverage', ofFigures: coverage },
  { name: 'Radiated power', ofSummary: (s) => withPrefix(s.radiatedPowerW, 'W') },
  { name: 'Axis cone left out', ofSummary: (s) => `${s.axisConeDeg}°` },
];
