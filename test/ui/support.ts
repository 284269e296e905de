import { configure, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect } from 'vitest';

configure({ asyncUtilTimeout: 15_000 });

export const user = userEvent.setup();

export async function typeValue(label, text) {
  const field = await screen.findByLabelText(`${label}, typed value`);
  await user.clear(field);
  await user.type(field, `${text}{Enter}`);
  return field;
}

export const chart = (title) => screen.getByRole('figure', { name: title });
export const summaryOf = (title) => within(chart(title)).getByRole('img').getAttribute('aria-label');
export const expectResults = (text) =>
  waitFor(() => expect(screen.getByRole('region', { name: 'Results' }).textContent).toMatch(text));
