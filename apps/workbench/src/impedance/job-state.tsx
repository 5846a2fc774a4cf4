import type { ComponentChildren, VNode } from 'preact';

interface JobStateProps {
  readonly isCurrent: boolean;
  readonly text: string;
  readonly children: ComponentChildren;
}

/** How a long job's result stands to the design, beside its buttons. It is as high as `JobProgress`. */
export const JobState = ({ isCurrent, text, children }: JobStateProps): VNode => (
  <div class="results-bar job-progress">
    <span class={`solve-state ${isCurrent ? 'current' : 'stale'}`} role="status">
      {text}
    </span>
    <span class="results-spacer" />
    {children}
  </div>
);
