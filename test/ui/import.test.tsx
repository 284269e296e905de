import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { CalendarChoosers } from '../../src/ui/views/data/import/CalendarChoosers';
import { readingOf } from '../formats/table/support';

test.each([
  ['dates with no year', 'date,n\nJan 05,1\nJan 12,2', ['Year']],
  ['months whose year could be a day', 'date,n\nJan-21,1\nFeb-21,2', ['Year']],
  ['weeks of an unstated kind', 'year,week,n\n2020,1,1\n2020,2,1', ['Weeks']],
  ['ISO weeks', 'iso_year,iso_week,n\n2020,1,1\n2020,2,1', []],
  ['a heading that looks like a flag', 'date --year,n\n2020-01-05,1\n2020-01-12,2', []],
])('the calendar’s choosers for %s', async (_, content, shown) => {
  render(<CalendarChoosers reading={await readingOf(content)} choices={{}} />);
  expect(['Year', 'Weeks'].filter((label) => screen.queryByLabelText(label))).toEqual(shown);
});
