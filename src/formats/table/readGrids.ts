import { msg } from '../../model/message';
import { decodeText } from '../decode';
import { readDelimited } from './files/delimited';
import type { Sheet } from './files/sheet';
import { readWorkbook } from './files/workbook';
import { MOST_DATA_BYTES, MOST_ROWS } from './limits';
import { DataError } from './remedy';

export interface Grid extends Sheet {
  sheet: string;
  /** Empty for a workbook. */
  delimiter: string;
  /** The day from which a workbook counts its dates. */
  epoch?: number;
}

/** The cells of a CSV, TSV or XLSX file as trimmed text: one grid for each sheet that holds anything. */
export async function readGrids(bytes: Uint8Array): Promise<Grid[]> {
  if (bytes.length > MOST_DATA_BYTES)
    throw new DataError(
      msg('file.tooLarge', 'The file is larger than the limit of {megabytes} MB.', {
        megabytes: MOST_DATA_BYTES / 1e6,
      }),
    );
  const starts = (...signature: number[]) => signature.every((byte, i) => bytes[i] === byte);
  if (starts(0xd0, 0xcf, 0x11, 0xe0))
    throw new DataError(
      msg('file.oldWorkbook', 'This is an old .xls or a password-protected workbook. Save it as .xlsx or CSV first.'),
    );
  if (starts(0x25, 0x50, 0x44, 0x46))
    throw new DataError(
      msg('file.pdf', 'This is a PDF. Copy its table into a spreadsheet, and save that as .xlsx or CSV.'),
    );
  const grids = (
    starts(0x50, 0x4b, 3, 4)
      ? readWorkbook(bytes).map((sheet) => ({ ...sheet, delimiter: '' }))
      : [{ ...readDelimited(decodeText(bytes)), sheet: '' }]
  ).filter(({ rows }) => rows.length > 0);
  if (grids.length === 0) throw new DataError(msg('file.empty', 'The file is empty.'));
  if (grids.some(({ rows }) => rows.length > MOST_ROWS + 100))
    throw new DataError(
      msg('file.tooManyRows', 'The file has more than the limit of {limit} rows.', { limit: MOST_ROWS }),
    );
  return grids;
}
