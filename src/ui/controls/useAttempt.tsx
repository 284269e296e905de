import { type ReactNode, useState } from 'react';
import { messageOf } from '../../model/errors';
import { Callout } from './Callout';

/** Runs an action, and gives a message to render if it throws. `lead` goes before the reason. */
export function useAttempt(): [(action: () => unknown, lead?: string) => Promise<void>, ReactNode] {
  const [fault, setFault] = useState<string | null>(null);
  async function attempt(action: () => unknown, lead = '') {
    setFault(null);
    try {
      await action();
    } catch (error) {
      setFault(`${lead} ${messageOf(error)}`.trim());
    }
  }
  return [
    attempt,
    fault && (
      <Callout key="fault" tone="error">
        {fault}
      </Callout>
    ),
  ];
}
