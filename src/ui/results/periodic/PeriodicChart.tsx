import { type ReactNode, useMemo } from 'react';
import type { Scenario } from '../../../model/scenario';
import { runOf } from '../../../scenario/scenario';
import { PulseChart } from './PulseChart';
import { SettledChart } from './SettledChart';

export function PeriodicChart({
  id,
  scenario,
  ...look
}: {
  id: string;
  title: string;
  heading?: ReactNode;
  scenario: Scenario;
  period: number;
}) {
  const run = useMemo(() => runOf(scenario), [scenario]);
  // A pulse chosen for one model means nothing in another.
  return id === 'pulse' ? <PulseChart key={run.model.key} run={run} {...look} /> : <SettledChart run={run} {...look} />;
}
