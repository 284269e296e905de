import { dayOf } from '../../../model/calendar';
import { InputError, messageOf } from '../../../model/errors';
import { msg, verbatim } from '../../../model/message';
import { clean } from '../layout/cells';
import { DataError } from '../remedy';
import { EXCEL_EPOCH } from '../time/dates';
import { unpack, walk } from './archive';
import { damagedWorkbook } from './damaged';
import { readSheet, type Sheet } from './sheet';

export interface NamedSheet extends Sheet {
  sheet: string;
  epoch: number;
}

export function readWorkbook(bytes: Uint8Array): NamedSheet[] {
  try {
    return readSheets(unpack(bytes));
  } catch (error) {
    throw error instanceof InputError ? error : damagedWorkbook(verbatim(messageOf(error).slice(0, 100)));
  }
}

function readSheets(parts: Map<string, Uint8Array>): NamedSheet[] {
  if (!parts.has('xl/workbook.xml'))
    throw new DataError(
      msg('workbook.otherArchive', 'This archive is not an .xlsx workbook. Save the data as .xlsx or CSV.'),
    );
  const paths = new Map<string | undefined, string>();
  walk(parts.get('xl/_rels/workbook.xml.rels'), {
    open(name, attribute) {
      if (name !== 'Relationship') return;
      const target = attribute('Target') ?? '';
      const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
      paths.set(attribute('Id'), path).set(attribute('Type')?.split('/').pop(), path);
    },
  });
  let epoch = EXCEL_EPOCH;
  const sheets = new Map<string, string>();
  walk(parts.get('xl/workbook.xml'), {
    open(name, attribute) {
      if (name === 'workbookPr' && /^(1|true)$/i.test(attribute('date1904') ?? '')) epoch = dayOf(1904, 1, 1);
      if (name === 'sheet') sheets.set(paths.get(attribute('id')) ?? '', attribute('name') ?? '');
    },
  });
  const book = {
    epoch,
    strings: readStrings(parts.get(paths.get('sharedStrings') ?? 'xl/sharedStrings.xml')),
    isDateStyle: readDateStyles(parts.get(paths.get('styles') ?? 'xl/styles.xml')),
    spent: { places: 0, filled: 0 },
  };
  return [...sheets].map(([path, sheet]) => {
    if (!parts.has(path)) throw damagedWorkbook(msg('workbook.noSheet', 'a sheet is missing'));
    return { sheet, epoch, ...readSheet(parts.get(path), book) };
  });
}

function readStrings(xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let [whole, isPhonetic] = ['', false];
  walk(xml, {
    open(name) {
      if (name === 'si') whole = '';
      isPhonetic ||= name === 'rPh';
    },
    close(name, text) {
      if (name === 't' && !isPhonetic) whole += text;
      if (name === 'rPh') isPhonetic = false;
      if (name === 'si') strings.push(clean(whole.replaceAll('_x000D_', ' ')));
    },
  });
  return strings;
}

const BUILT_IN_DATES = /^(1[4-7]|22|2[7-9]|3[01456]|5[0-8])$/;

function readDateStyles(xml: Uint8Array | undefined): boolean[] {
  const custom = new Map<string | undefined, boolean>();
  const styles: boolean[] = [];
  let section = '';
  walk(xml, {
    open(name, attribute) {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) section = name;
      if (name === 'numFmt' && section === 'numFmts') {
        const code = (attribute('formatCode') ?? '').slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
        custom.set(attribute('numFmtId'), /[dy]|mmm/i.test(code) && !/[#?]|general|standard/i.test(code));
      }
      if (name === 'xf' && section === 'cellXfs')
        styles.push(custom.get(attribute('numFmtId')) ?? BUILT_IN_DATES.test(attribute('numFmtId') ?? ''));
    },
  });
  return styles;
}
