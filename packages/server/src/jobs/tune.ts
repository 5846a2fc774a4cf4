import { isMapping, refuse, showValue } from '@cylpatch/core';
import { tuneDesign } from '@cylpatch/library';
import {
  ANY_OBJECT,
  BOOLEAN,
  complexOf,
  described,
  listOf,
  NUMBER,
  objectOf,
  STRING,
} from '../openapi/schema.ts';
import { defineJob, type Field } from './job.ts';

/** Only its type is checked here: tuning takes a design without sizes and feeds, and keeps its text. */
const design: Field = {
  help: 'the text of a design file, or its content as an object',
  schema: { anyOf: [STRING, ANY_OBJECT] },
  read: (raw) =>
    typeof raw === 'string' || isMapping(raw)
      ? raw
      : refuse(
          `Expected text or an object, but found ${showValue(raw)}.`,
          'Give a design file, or its content.',
        ),
};

const WRITTEN = { anyOf: [STRING, NUMBER] };

export const TUNE_JOB = defineJob({
  method: 'POST',
  summary: 'The design with its size and feed set for a match',
  reply: objectOf({
    text: described('The tuned design, with its comments.', STRING),
    matched: described('Whether s11Db is under −25.', BOOLEAN),
    s11Db: NUMBER,
    impedance: complexOf(NUMBER),
    changes: listOf(objectOf({ path: STRING, to: WRITTEN }, { from: WRITTEN })),
    warnings: listOf(STRING),
  }),
  request: { design },
  run: ({ design }, { plugins, progress }) => tuneDesign(design, { plugins, onProgress: progress }),
});
