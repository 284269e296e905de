import { msg } from '../../../model/message';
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
  const { sheet } = choices;
  const grid =
    sheet === undefined
      ? (grids.find(hasNumbers) ?? grids[0])
      : grids[indexIn(reading.sheets, sheet, msg('table.noSheet', 'There is no sheet {sheet, quote}.', { sheet }))];
  if (grids.length > 1)
    reading.notes.push({
      text: msg('table.sheet', 'Sheet {sheet, quote}, of {count, plain}.', { sheet: grid.sheet, count: grids.length }),
    });
  return findTable(grid, choices);
}
