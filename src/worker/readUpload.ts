import type { Choices } from '../formats/table/question';
import { type Grid, readGrids } from '../formats/table/readGrids';
import type { Reading } from '../formats/table/reading';
import { readSeries } from '../formats/table/readSeries';

export interface Upload {
  /** The same for every reading of one file, so that it is split into cells only once. */
  id: string;
  file: Blob;
  choices: Choices;
}

let last: { id: string; grids: Grid[] } | null = null;

export async function readUpload({ id, file, choices }: Upload): Promise<Reading> {
  if (last?.id !== id) last = { id, grids: await readGrids(new Uint8Array(await file.arrayBuffer())) };
  const reading = readSeries(last.grids, choices);
  if (reading.question?.choice !== 'column') return reading;
  // The page shows which column was taken and lets it be changed, so it can start from the likeliest.
  const likeliest = [/conf.*case|^confirmed$/i, /case/i, /./]
    .map((pattern) => reading.countable.find((name) => pattern.test(name)))
    .find(Boolean);
  return readSeries(last.grids, { ...choices, column: likeliest });
}
