import type { VNode } from 'preact';
import { NOT_YET, type Reading } from './figure-list.ts';

/** A held reading belongs to an earlier result. */
export type Readings = readonly (readonly [name: string, reading: Reading, isHeld?: boolean])[];

export type Layout = 'tiles' | 'rows';

export const ReadingList = ({
  readings,
  layout,
}: {
  readonly readings: Readings;
  readonly layout: Layout;
}): VNode => (
  <dl class={`figure-${layout}`}>
    {readings.map(([name, { text, reason }, isHeld]) => (
      <div key={name}>
        <dt>{name}</dt>
        <dd class={isHeld ? 'is-held' : undefined} aria-busy={isHeld} title={reason}>
          {reason && text !== NOT_YET ? (
            <small>
              {text}: {reason}
            </small>
          ) : (
            text
          )}
        </dd>
      </div>
    ))}
  </dl>
);
