import type { CheckTab } from '../../../formats/workspace';
import { msg, t } from '../../../model/message';
import { useWorkspace } from '../../../store/workspace';
import { Notation } from '../../controls/Notation';
import { useRun } from '../../hooks/Answered';
import { usePeriod } from './usePeriod';

/** Says what a tab makes of seasons, events and timed changes. */
export function TimingNote({ tab }: { tab: CheckTab }) {
  const { model, seasonal = [], interventions = [] } = useRun();
  const period = usePeriod();
  const kind = useWorkspace(({ sweep }) => sweep.kind);
  const isPaper = useWorkspace(({ scenario }) => 'paper' in scenario.source);
  const hasPlan = useWorkspace(({ scenario }) => scenario.plan !== undefined);
  const part = tab === 'sweeps' ? kind : tab;
  if (period === undefined || part === 'family') return null;
  const isOfPaper = isPaper && (part === 'claims' || part === 'figures');
  const isOfRuns = part === 'claims' || part === 'figures';
  const usesPeriodic = period !== null && (part === 'levers' || part === 'map');
  // The working of a periodic model says for itself what each part includes.
  const isSteady = !usesPeriodic && !isOfRuns && !(part === 'working' && period !== null);
  const leftOut = [
    interventions.length > 0 &&
      (hasPlan ? msg('timing.plan', 'the plan and any timed changes') : msg('timing.changes', 'your timed changes')),
    seasonal.length > 0 && (isSteady || isOfPaper) && msg('timing.seasons', 'the added seasons'),
    model.events.length > 0 && isSteady && !model.dependsOnTime && msg('timing.events', 'the model’s events'),
  ].filter((each) => each !== false);
  const notes = [
    usesPeriodic &&
      part === 'levers' &&
      t(
        'timing.periodic',
        'The model repeats with a period of {period, 5}, so R_eff here is the periodic number, not that of the yearly average.',
        { period },
      ),
    leftOut.length > 0 && t('timing.leftOut', 'This leaves out {leftOut}.', { leftOut }),
    isSteady &&
      period === null &&
      model.events.length > 0 &&
      'A parameter that acts only through an event shows no effect.',
    isSteady &&
      period !== null &&
      'The periodic model follows a cycle instead of resting at an equilibrium. Its threshold is the periodic number, under Working.',
    part === 'claims' &&
      !isPaper &&
      seasonal.length > 0 &&
      'The added seasons count in claims about a reproduction number or dying out, and in no others.',
  ].filter(Boolean);
  if (notes.length === 0) return null;
  return (
    <p className="note">
      <Notation>{notes.join(' ')}</Notation>
    </p>
  );
}
