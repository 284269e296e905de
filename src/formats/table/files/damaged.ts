import { type Message, msg } from '../../../model/message';
import { DataError } from '../remedy';

export const damagedWorkbook = (reason: Message): DataError =>
  new DataError(msg('workbook.damaged', 'The workbook is damaged or cut short ({reason}).', { reason }));
