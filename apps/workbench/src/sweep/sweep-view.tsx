import './sweep.css';
import { sweepChart } from '@cylpatch/formats';
import { FIGURES } from '@cylpatch/studies';
import type { VNode } from 'preact';
import { TitledChart } from '../impedance/chart.tsx';
import { Failure, JobProgress } from '../impedance/job-progress.tsx';
import { JobState } from '../impedance/job-state.tsx';
import { showUnit } from '../results/pins/design-fields.ts';
import { designName, fileStem } from '../shell/design-name.ts';
import { download } from '../shell/keep/files.ts';
import { Button } from '../ui/button.tsx';
import { sweepCsv } from './csv.ts';
import { SweepForm } from './form.tsx';
import { plotOf } from './plot.ts';
import { figure, isSweepStale, question, type Sweep, sweep, sweepJob } from './state.ts';

interface Props {
  readonly shown: Sweep;
}

function saveCsv(shown: Sweep): void {
  download(`${fileStem(designName.peek())}-sweep.csv`, new Blob([sweepCsv(shown)], { type: 'text/csv' }));
}

function saveSvg(shown: Sweep): void {
  const svg = sweepChart({ ...plotOf(shown, figure.peek()), title: designName.peek() });
  download(`${fileStem(designName.peek())}-sweep.svg`, new Blob([svg], { type: 'image/svg+xml' }));
}

function RunState(): VNode {
  if (sweepJob.progress.value !== undefined) return <JobProgress job={sweepJob} activity="Sweeping" />;
  const current = isSweepStale.value ? undefined : sweep.value;
  const lack = sweep.value ? 'Stale: an earlier design or range' : 'Not run';
  const isPlotted = current?.figures.includes(figure.value);
  return (
    <JobState isCurrent={current !== undefined} text={current ? 'Sweep up to date' : lack}>
      <Button icon="download" disabled={!current} onClick={() => current && saveCsv(current)}>
        CSV
      </Button>
      <Button icon="download" disabled={!isPlotted} onClick={() => current && saveSvg(current)}>
        SVG
      </Button>
    </JobState>
  );
}

function Plot({ shown }: Props): VNode {
  const name = figure.value;
  if (!shown.rows.some(({ figures }) => name in figures)) {
    const why = shown.figures.includes(name) ? 'no design of this sweep has it' : 'run again to measure it';
    return <p class="results-note">{`${FIGURES[name].label}: ${why}.`}</p>;
  }
  const plot = plotOf(shown, name);
  return (
    <TitledChart
      name={plot.figure.label}
      caption={`against ${plot.varied.label}`}
      draw={(frame) => sweepChart({ ...plot, ...frame })}
    />
  );
}

/** The errors or the warnings of the rows, each with its value, folded under their count. */
function Remarks({ shown, kind }: Props & { readonly kind: 'failed' | 'warned' }): VNode | null {
  const remarks = shown.rows.flatMap(({ index, error, warnings }) => {
    const text = kind === 'failed' ? error : warnings.join(' ');
    return text ? `At ${`${shown.amounts[index]} ${showUnit(shown.unit)}`.trim()}: ${text}` : [];
  });
  if (remarks.length === 0) return null;
  return (
    <details class={kind === 'failed' ? 'results-warning is-failure' : 'results-warning'}>
      <summary>
        {remarks.length} of {shown.rows.length} designs {kind === 'failed' ? 'failed' : 'gave warnings'}
      </summary>
      {remarks.map((remark) => (
        <p key={remark}>{remark}</p>
      ))}
    </details>
  );
}

/** A sweep can take minutes, so it runs only when asked. */
export function SweepView(): VNode {
  const shown = sweep.value;
  return (
    <div class={isSweepStale.value ? 'impedance sweep is-stale' : 'impedance sweep'}>
      <SweepForm />
      <Failure text={'problem' in question.value ? question.value.problem : undefined} />
      <RunState />
      <Failure text={sweepJob.failure.value} />
      {shown && <Remarks shown={shown} kind="failed" />}
      {shown && <Plot shown={shown} />}
      {shown && <Remarks shown={shown} kind="warned" />}
    </div>
  );
}
