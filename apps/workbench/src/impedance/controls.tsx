import type { VNode } from 'preact';
import { withPrefix } from '../format.ts';
import { isServerDown } from '../state/result.ts';
import { Button } from '../ui/button.tsx';
import { type Band, bandAround } from './band.ts';
import { JobProgress } from './job-progress.tsx';
import { JobState } from './job-state.tsx';
import {
  band,
  bandTexts,
  designHz,
  impedance,
  impedanceJob,
  isImpedanceStale,
  solveImpedance,
} from './state.ts';

export function BandEnd({ end, label }: { readonly end: keyof Band; readonly label: string }): VNode {
  const centreHz = designHz.value;
  return (
    <label class="band-end">
      {label}
      <input
        type="text"
        autocomplete="off"
        title="Clear it to follow the design's frequency"
        placeholder={centreHz === undefined ? '' : withPrefix(bandAround(centreHz)[end], 'Hz')}
        aria-invalid={'problem' in band.value}
        // Not `value`, which would put the old text back over the typing at each redraw.
        defaultValue={bandTexts.peek()[end]}
        onChange={({ currentTarget }) => {
          bandTexts.value = { ...bandTexts.peek(), [end]: currentTarget.value };
        }}
      />
    </label>
  );
}

/** How the charts stand to the design. Its height is fixed, so they do not move when it changes. */
export function SweepState(): VNode {
  if (impedanceJob.progress.value !== undefined) return <JobProgress job={impedanceJob} activity="Solving" />;
  const isCurrent = impedance.value !== undefined && !isImpedanceStale.value;
  const lack = impedance.value ? 'Stale: an earlier design or band' : 'Not solved';
  const isInvalid = 'problem' in band.value;
  return (
    <JobState isCurrent={isCurrent} text={isCurrent ? 'Impedance up to date' : lack}>
      {!isCurrent && (
        <Button disabled={isInvalid || isServerDown.value} onClick={solveImpedance}>
          Solve
        </Button>
      )}
    </JobState>
  );
}
