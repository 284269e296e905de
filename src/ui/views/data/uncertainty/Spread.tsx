import { useState } from 'react';
import { fittedLabel } from '../../../../analysis/fit/labels';
import { quantile } from '../../../../analysis/uncertainty/statistics';
import type { Uncertainty, UncertaintyRequest } from '../../../../analysis/uncertainty/uncertainty';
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
import { spelledOut } from './spelledOut';

export function Spread({
  input: { run, ranges },
  value: { times, bands, outputs, isPeriodic, failed },
}: Answer<UncertaintyRequest, Uncertainty>) {
  const [chosen, setChosen] = useState('');
  const output =
    outputs.find(({ name }) => name === chosen) ??
    outputs.findLast(({ name, isReproduction }) => isReproduction && !name.endsWith('overall')) ??
    outputs[0];
  const { events } = run.model;
  const notes = [
    'The spread reflects only the ranges that you gave. Below, partial rank correlations say which of them drive R_eff or the totals.',
    isPeriodic && 'R_eff is the periodic number, which counts the seasons and all else that repeats.',
    run.interventions?.length && 'R_eff is before any timed change.',
    !isPeriodic && events.length > 0 && 'R_eff is without the events.',
  ];
  return (
    <>
      {failed && (
        <Callout tone="warning">{`${failed.count} draws could not be run, and are left out. ${failed.reason}`}</Callout>
      )}
      <div className="chart-grid">
        {bands.map(({ name, curves: [lowest, low, median, high, highest] }, i) => {
          const look = { color: HOST_COLORS[i], x: times };
          return (
            <TimeChart
              key={name}
              id={`bands ${i}`}
              title={name}
              span={[0, times[times.length - 1]]}
              unit={run.unit ?? null}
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
              rows={outputs.map(({ name, values, isReproduction }) => ({
                key: name,
                cells: [
                  <Notation key="name">{name}</Notation>,
                  formatNumber(quantile(values, 0.5)),
                  `${formatNumber(quantile(values, 0.025))} to ${formatNumber(quantile(values, 0.975))}`,
                  isReproduction ? formatPercent(values.filter((value) => value > 1).length / values.length, 3) : '',
                ],
              }))}
            />
            <p className="note">
              <Prose>{notes.filter(Boolean).join(' ')}</Prose>
            </p>
            <div>
              <Select
                label="Look closer at"
                options={outputs.map(({ name }) => ({ id: name, label: spelledOut(name) }))}
                value={output.name}
                onChange={setChosen}
              />
            </div>
          </section>
          <div className="chart-grid by-content">
            <div className="chart-grid narrow">
              <Histogram output={output} />
            </div>
            <Bars
              title={`What drives ${output.name}`}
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
