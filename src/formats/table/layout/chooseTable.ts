import { quote } from '../../../model/message';
import type { Choices } from '../question';
import type { Grid } from '../readGrids';
import type { Reading } from '../reading';
import { isNumber } from './cells';
import { findTable } from './findTable';
import { indexIn } from './names';
import type { Table } from './table';

/** Sheets of notes are passed over; of several with data, the first is read unless another is chosen. */
export function chooseTable(grids: Grid[], choices: Choices, reading: Reading): Table {
  const hasNumbers = ({ rows }: Grid) => rows.slice(0, 100).filter((row) => row.some(isNumber)).length > 1;
  const grid =
    choices.sheet === undefined
      ? (grids.find(hasNumbers) ?? grids[0])
      : grids[indexIn(reading.sheets, choices.sheet, 'sheet')];
  if (grids.length > 1) reading.notes.push(`Sheet ${quote(grid.sheet)}, of ${grids.length}.`);
  return findTable(grid, choices);
}
