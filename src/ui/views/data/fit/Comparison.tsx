import { useState } from 'react';
import type { Series } from '../../../../analysis/fit/observations';
import type { FitSetup } from '../../../../analysis/fit/problem';
import { verdictOf } from '../../../../analysis/fit/rank';
import type { Ranking } from '../../../../formats/keptFit';
import { formatMessage, t } from '../../../../model/message';
import { formatNumber } from '../../../../model/numbers';
import { candidatesFor, type NamedCandidate } from '../../../../scenario/fit/candidates';
import { toggled, useWorkspace } from '../../../../store/workspace';
import { Checkbox } from '../../../controls/Choice';
import { Dialog } from '../../../controls/Dialog';
import { Table } from '../../../controls/Table';
import { named } from './compareModels';
import { explained } from './FitResults';

interface DialogProps {
  series: Series;
  setup: FitSetup;
  onStart(candidates: NamedCandidate[]): void;
  onClose(): void;
}

export function CompareDialog({ series, setup, onStart, onClose }: DialogProps) {
  const [candidates] = useState(() => {
    const { scenario, draft } = useWorkspace.getState();
    return candidatesFor(scenario, draft, setup, series).map(named);
  });
  const [unticked, setUnticked] = useState<string[]>([]);
  const chosen = candidates.filter(({ name }) => !unticked.includes(name));
  const count = chosen.filter(({ obstacle }) => !obstacle).length;
  return (
    <Dialog title="Compare models" onClose={onClose}>
      <p>
        {t(
          'rank.how',
          'Each is fitted to the same counts with the same noise, and ranked by AIC. {name} keeps your settings, and the others use their defaults. It can take some minutes.',
          { name: candidates[0].name },
        )}
      </p>
      <div className="stack tight">
        {candidates.map(({ name, obstacle, scenario }) =>
          obstacle ? (
            <p key={name} className="note">
              {t('rank.notApplicable', '{name} does not apply: {obstacle}.', { name, obstacle })}
            </p>
          ) : (
            <Checkbox
              key={name}
              checked={!unticked.includes(name)}
              onChange={() => setUnticked(toggled(unticked, name))}
            >
              {name} {scenario.seasonal.length > 0 && <span className="note">with our seasons</span>}
            </Checkbox>
          ),
        )}
      </div>
      <div>
        <button type="button" className="primary" disabled={count < 2} onClick={() => onStart(chosen)}>
          {count < 2 ? 'Choose two or more' : t('rank.start', 'Fit and rank {count} models', { count })}
        </button>
      </div>
    </Dialog>
  );
}

interface Props {
  ranking: Ranking;
  /** Why it may not hold for what is on the page. */
  caveat?: string | false;
  /** Opens a model's fit, where that is still at hand. */
  openerOf?(name: string): (() => void) | undefined;
}

export function RankingTable({ ranking: { rows, leftOut }, caveat, openerOf }: Props) {
  const doubtful = rows.filter(({ isDoubtful }) => isDoubtful).map(({ name }) => name);
  return (
    <section className="card" aria-label="Models compared">
      <h2>Models compared</h2>
      <p>
        <b>{formatMessage(verdictOf(rows))}</b> {caveat}
      </p>
      {rows.length > 0 && (
        <Table
          numeric
          label="Models by AIC"
          head={['Model', 'AIC', 'Above the best', 'Values fitted', 'Explained']}
          rows={rows.map(({ name, aic, deltaAic, fitted, devianceExplained }, i) => ({
            key: name,
            highlight: i === 0,
            cells: [
              openerOf?.(name) ? (
                <button key="open" type="button" className="link" title="Show this fit" onClick={openerOf(name)}>
                  {name}
                </button>
              ) : (
                name
              ),
              aic.toFixed(1),
              deltaAic.toFixed(1),
              formatNumber(fitted),
              explained(devianceExplained),
            ],
          }))}
        />
      )}
      <p className="note">
        Lower is better. Only a few values of each model were fitted, so this ranks those settings, and does not show
        which mechanism is true.{' '}
        {doubtful.length > 0 &&
          t('rank.doubtful', 'For {doubtful}, only one start reached the fit, so a better one may exist.', {
            doubtful,
          })}{' '}
        {leftOut.length > 0 && t('rank.leftOut', 'Left out. {leftOut, spaces}', { leftOut })}
      </p>
    </section>
  );
}
