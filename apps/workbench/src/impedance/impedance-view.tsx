import './impedance.css';
import type { ImpedanceSweep } from '@cylpatch/core';
import { writeTouchstone } from '@cylpatch/formats';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { ReadingList } from '../results/figures/reading-list.tsx';
import { designName, fileStem } from '../shell/design-name.ts';
import { EXAMPLES } from '../shell/examples.ts';
import { download } from '../shell/keep/files.ts';
import { replaceDesign } from '../shell/keep/replace.ts';
import { Button } from '../ui/button.tsx';
import { BandEnd, SweepState } from './controls.tsx';
import { Coupling } from './coupling.tsx';
import { Failure, JobProgress } from './job-progress.tsx';
import { measured, pickMeasured } from './measured.ts';
import { Reflection } from './reflection.tsx';
import { band, followImpedance, impedance, impedanceJob, isImpedanceStale, isSolvable } from './state.ts';
import { furtherReadings, keyReadings } from './summary.ts';
import { tune, tuneJob } from './tune.ts';
import { TuningReport } from './tuning-report.tsx';

const STARTER = EXAMPLES.find(({ file }) => file === 'probe-fed-patch.yaml');

const NothingToSolve = (): VNode => (
  <div class="impedance">
    <p>
      This design's currents are assumed, so it has no feed and no impedance. Set an element's model to{' '}
      <code>patch</code> or <code>ring</code> to see where it resonates, and to tune it.
    </p>
    {measured.value && <p class="results-note">{measured.value.name} will then be drawn over its S11.</p>}
    {STARTER && (
      <p>
        <Button onClick={() => replaceDesign(STARTER.text, 'the example')}>Open a probe-fed patch</Button>
      </p>
    )}
  </div>
);

function saveTouchstone(sweep: ImpedanceSweep): void {
  download(`${fileStem(designName.peek())}.s${sweep.ports}p`, new Blob([writeTouchstone(sweep)]));
}

function Tools(): VNode {
  const current = isImpedanceStale.value ? undefined : impedance.value;
  return (
    <div class="results-bar">
      <BandEnd end="fromHz" label="From" />
      <BandEnd end="toHz" label="To" />
      <Button icon="upload" label="Overlay a measured .s1p file" onClick={pickMeasured} />
      <Button
        icon="download"
        label="Download as Touchstone"
        disabled={!current}
        onClick={() => current && saveTouchstone(current)}
      />
      <Button
        variant="primary"
        title="Set the size and the feed for a match at the design's frequency"
        disabled={tuneJob.progress.value !== undefined}
        onClick={tune}
      >
        Tune
      </Button>
    </div>
  );
}

const Sweep = ({ sweep }: { readonly sweep: ImpedanceSweep }): VNode => (
  <>
    <ReadingList readings={keyReadings(sweep.summary)} layout="tiles" />
    {sweep.ports > 1 && (
      <p class="results-note">
        Port 1 of {sweep.ports}, with the others ended in {sweep.referenceOhm} Ω.
      </p>
    )}
    {sweep.warnings.map((warning) => (
      <p key={warning} class="results-warning" role="note">
        {warning}
      </p>
    ))}
    <Reflection sweep={sweep} />
    {sweep.sMatrix && <Coupling sweep={sweep} sMatrix={sweep.sMatrix} />}
    <ReadingList readings={furtherReadings(sweep.summary)} layout="rows" />
  </>
);

/** The impedance follows the design for as long as this is shown. */
export function ImpedanceView(): VNode {
  useEffect(followImpedance, []);
  if (!isSolvable.value) return <NothingToSolve />;
  return (
    <div class={isImpedanceStale.value ? 'impedance is-stale' : 'impedance'}>
      <Tools />
      <Failure text={'problem' in band.value ? band.value.problem : undefined} />
      <JobProgress job={tuneJob} activity="Tuning" />
      <Failure text={tuneJob.failure.value} />
      <TuningReport />
      <SweepState />
      <Failure text={impedanceJob.failure.value} />
      {impedance.value && <Sweep sweep={impedance.value} />}
    </div>
  );
}
