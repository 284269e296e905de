import { useState } from 'react';
import { fittedLabel } from '../../../../analysis/fit/labels';
import { quantile } from '../../../../analysis/uncertainty/statistics';
import type { Uncertainty, UncertaintyRequest } from '../../../../analysis/uncertainty/uncertainty';
import { formatMessage, t } from '../../../../model/message';
import { formatNumber, formatPercent, roundTo } from '../../../../model/numbers';
import { withSeasonShapes } from '../../../../model/seasons';
import { Bars } from '../../../chart/Bars';
import { TimeChart } from '../../../chart/TimeChart';
import { HOST_COLORS } from '../../../colors';
import { Callout } from '../../../controls/Callout';
import { Select } from '../../../controls/Choice';
import { Notation } from '../../../controls/Notation';
import { Prose } from '../../../controls/Prose';
import { Table } from '../../../controls/Table';
import type { Answer } from '../../../hooks/useTask';
import { Histogram } from './Histogram';
import { isReproduction, nameOf, spelledOut } from './quantityNames';

export function Spread({
  input: { run, ranges },
  value: { times, bands, outputs, isPeriodic, failed },
}: Answer<UncertaintyRequest, Uncertainty>) {
  const [chosen, setChosen] = useState('');
  const output =
    outputs.find(({ quantity }) => nameOf(quantity) === chosen) ??
    outputs.findLast(({ quantity }) => quantity.kind === 'population') ??
    outputs[0];
  const { events } = run.model;
  const notes = [
    t(
      'draws.aboutRanges',
      'The spread reflects only the ranges that you gave. Below, partial rank correlations (PRCC) say which of them drive R_eff or the totals.',
    ),
    isPeriodic &&
      t('draws.periodic', 'R_eff is the periodic number, which counts the seasons and all else that repeats.'),
    run.interventions?.length && t('draws.beforeChanges', 'R_eff is before any timed change.'),
    !isPeriodic && events.length > 0 && t('draws.withoutEvents', 'R_eff is without the events.'),
  ];
  return (
    <>
      {failed && (
        <Callout tone="warning">
          {t(
            'draws.failed',
            {
              one: '1 draw could not be run, and is left out. {reason}',
              other: '{count, plain} draws could not be run, and are left out. {reason}',
            },
            failed,
          )}
        </Callout>
      )}
      <div className="chart-grid">
        {bands.map(({ title, curves: [lowest, low, median, high, highest] }, i) => {
          const look = { color: HOST_COLORS[i], x: times };
          return (
            <TimeChart
              key={title.code}
              id={`bands ${i}`}
              title={formatMessage(title)}
              span={[0, times[times.length - 1]]}
              unit={run.unit ?? run.model.unknownUnit}
              onZoom={undefined}
              curves={[
                { ...look, key: 'median', label: 'Median', y: median },
                { ...look, key: 'half', label: 'Half of the draws', style: 'band', lower: low, y: high },
                { ...look, key: 'most', label: '95% of the draws', style: 'band', lower: lowest, y: highest },
              ]}
            />
          );
        })}
      </div>
      {output && (
        <>
          <section className="card">
            <Table
              numeric
              label="Spread of the results"
              head={['Result', 'Median', '95% of the draws', 'Draws above 1']}
              rows={outputs.map(({ quantity, values }) => ({
                key: nameOf(quantity),
                cells: [
                  <Notation key="name">{nameOf(quantity)}</Notation>,
                  formatNumber(quantile(values, 0.5)),
                  t('draws.interval', '{low} to {high}', {
                    low: quantile(values, 0.025),
                    high: quantile(values, 0.975),
                  }),
                  isReproduction(quantity)
                    ? formatPercent(values.filter((value) => value > 1).length / values.length, 3)
                    : '',
                ],
              }))}
            />
            <p className="note">
              <Prose>{notes.filter(Boolean).join(' ')}</Prose>
            </p>
            <div>
              <Select
                label="Look closer at"
                options={outputs.map(({ quantity }) => ({ id: nameOf(quantity), label: spelledOut(quantity) }))}
                value={nameOf(output.quantity)}
                onChange={setChosen}
              />
            </div>
          </section>
          <div className="chart-grid by-content">
            <div className="chart-grid narrow">
              <Histogram output={output} />
            </div>
            <Bars
              title={t('draws.drivers', 'What drives {name}', { name: nameOf(output.quantity) })}
              axisLabel="partial rank correlation"
              bars={ranges.map(({ name }, i) => ({
                label: fittedLabel(withSeasonShapes(run), name),
                value: roundTo(output.correlations[i], 6),
              }))}
            />
          </div>
        </>
      )}
    </>
  );
}
