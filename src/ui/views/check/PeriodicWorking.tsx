import type { PeriodicNumbers } from '../../../analysis/periodic/periodicNumbers';
import { formatMessage, sentences, t } from '../../../model/message';
import { Callout } from '../../controls/Callout';
import { Formula } from '../../controls/Formula';
import { Notation } from '../../controls/Notation';
import { Table } from '../../controls/Table';
import { showReproduction } from '../../results/headlineNotes';
import { describeOther } from '../../results/otherReading';

/** `hasSteady` says that the working of the model without its seasons and events follows. */
export function PeriodicWorking({ numbers, hasSteady }: { numbers: PeriodicNumbers; hasSteady: boolean }) {
  const { period, populations, average, otherReadings, problem, notes } = numbers;
  if (populations.every(({ R0, Reff }) => R0 === null && Reff === null))
    return problem && <Callout>{formatMessage(problem)}</Callout>;
  const remarks = [
    formatMessage(sentences([problem, ...notes])),
    ...otherReadings.map((other) =>
      t('other.reading', 'Read another way, {statement}', { statement: describeOther(other) }),
    ),
    hasSteady && 'The working below is without the seasons and events, so its number is not the threshold.',
  ].filter(Boolean);
  return (
    <section className="card">
      <h2>The periodic number</h2>
      <p>
        <Notation>
          {t(
            'working.periodic',
            'The model repeats with a period of {period, 5}, so its R_eff is found numerically. With F the new infections and V the transitions along the disease-free cycle, it is the R at which these infections neither grow nor shrink from one period to the next (Bacaër and Guernaoui 2006; Wang and Zhao 2008).',
            { period },
          )}
        </Notation>
      </p>
      <Formula label="the periodic number" tex="\frac{dx}{dt} = \left(\frac{F(t)}{R} - V(t)\right) x" />
      <Table
        numeric
        label="Periodic numbers"
        head={[
          'Population',
          'R₀',
          ...['R_eff', 'R_eff of the yearly average'].map((head) => <Notation key={head}>{head}</Notation>),
        ]}
        rows={populations.map(({ name, R0, Reff }, p) => ({
          key: name,
          cells: [name, ...[R0, Reff, average.populations[p].Reff].map(showReproduction)],
        }))}
      />
      {remarks.length > 0 && (
        <p className="note">
          <Notation>{remarks.join(' ')}</Notation>
        </p>
      )}
    </section>
  );
}
