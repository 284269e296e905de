import { seriesRows } from '../../../src/analysis/fit/synthetic';
import { readGrids } from '../../../src/formats/table/readGrids';
import { readSeries } from '../../../src/formats/table/readSeries';
import { formatMessage } from '../../../src/model/message';

export const readingOf = async (content, choices = {}) => readSeries(await readGrids(Buffer.from(content)), choices);

/** The rows that were read, or else the question or the fault. */
export async function read(content, choices = {}) {
  const { series, question, fault } = await readingOf(content, choices);
  if (series) return seriesRows(series).join(' ');
  return question ? `${question.choice}? ${formatMessage(question.text)}` : formatMessage(fault.text);
}
