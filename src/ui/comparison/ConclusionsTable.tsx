import type { Remote } from 'comlink';
import type { Verdict } from '../../analysis/claims/finding';
import type { Column } from '../../formats/workspace';
import { formatMessage, msg, sentences } from '../../model/message';
import { aboutOf } from '../../papers/aboutOf';
import type { CheckedClaim } from '../../scenario/claims';
import { paperOf } from '../../scenario/scenario';
import { studyLane } from '../../worker/lanes';
import type { StudyTasks } from '../../worker/studyTasks';
import { useTask } from '../hooks/useTask';
import { ByColumn, type Line } from './ByColumn';

const checkColumns = (api: Remote<StudyTasks>, columns: Column[]) =>
  Promise.all(columns.map(({ scenario }) => api.claims(scenario)));

const summaryOf = ({ where, says, verdict, condition }: CheckedClaim): string =>
  formatMessage(
    sentences([msg('claim.quoted', '{where}: “{says}”', { where, says }), verdict === 'only-if' && condition]),
  );

export function ConclusionsTable({ columns }: { columns: Column[] }) {
  const { answer, error } = useTask(studyLane, checkColumns, columns);
  const checked = answer?.input === columns ? answer.value : null;
  const withVerdict = (verdict: Verdict) =>
    columns.map((_, i) =>
      checked
        ? checked[i]
            .filter((claim) => claim.verdict === verdict)
            .map(summaryOf)
            .join('\n')
        : (error ?? 'Checking…'),
    );
  const lines: Line[] = [
    [
      'The paper concludes',
      columns.map(({ scenario }) => aboutOf(paperOf(scenario.source))?.concludes ?? 'This is not one of the papers.'),
    ],
    ['Holds', withVerdict('holds')],
    ['Holds only under a condition', withVerdict('only-if')],
    ['Does not hold at these values', withVerdict('fails')],
  ];
  return (
    <>
      <ByColumn label="Conclusions" columns={columns} lines={lines} />
      <p className="note">
        The papers’ claims are in our words. Each check starts from its column’s values, and the Check view gives the
        reasons.
      </p>
    </>
  );
}
