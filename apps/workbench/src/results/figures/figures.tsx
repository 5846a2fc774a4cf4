import type { VNode } from 'preact';
import { result } from '../../state/result.ts';
import { type Figure, NOT_YET, readFigure } from './figure-list.ts';
import { heldFigures } from './held-figures.ts';
import { type Layout, ReadingList, type Readings } from './reading-list.tsx';

/** Every figure keeps its place, whether or not it has a value yet. */
export function FigureList({
  figures,
  layout,
}: {
  readonly figures: readonly Figure[];
  readonly layout: Layout;
}): VNode {
  const pattern = result.value?.pattern;
  const readings: Readings = figures.map((figure) => {
    const reading = pattern
      ? readFigure(figure, { summary: pattern.summary, figures: heldFigures.value })
      : { text: NOT_YET };
    const isHeld = 'ofFigures' in figure && !pattern?.figures;
    return [figure.name, reading, isHeld];
  });
  return <ReadingList readings={readings} layout={layout} />;
}
