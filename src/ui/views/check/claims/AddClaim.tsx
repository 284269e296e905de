import { type FormEvent, useEffect, useMemo, useState } from 'react';
import { type Description, describeClaim } from '../../../../analysis/claims/describeClaim';
import { hasNumbers } from '../../../../analysis/reproduction/needsInfected';
import { populationsOf } from '../../../../analysis/reproduction/numbers';
import { messageOf } from '../../../../model/errors';
import { targetCompartments } from '../../../../model/hosts';
import { formatMessage, t } from '../../../../model/message';
import { type Model, namedSymbol } from '../../../../model/model';
import { parseClaim } from '../../../../model/text/readClaim';
import { type Option, optionsFrom, Select } from '../../../controls/Choice';
import { Notation } from '../../../controls/Notation';
import { Scrollable } from '../../../controls/Table';
import { Tex } from '../../../controls/Tex';
import { useAttempt } from '../../../controls/useAttempt';
import { addClaim } from './actions';
import { claimLine, type Entry, isFilledIn, KINDS } from './claimLine';

type Preview = Description | { error: string };

const DIRECTIONS = optionsFrom({ falls: 'falls', rises: 'rises' });
const FORMULA_FIELDS: Partial<Record<Entry['kind'], [label: string, hint: string]>> = {
  sensitivity: ['Value or formula', '-0.833'],
  always: ['Upper bound', 'Plain or LaTeX'],
  'dies out': ['Is below', '1'],
};

function numberOptions(model: Model): Option<string>[] {
  const populations = hasNumbers(model) ? populationsOf(model) : [];
  const each = populations.length > 1 ? populations : [];
  const numbers = [
    { id: 'Reff', symbol: 'Reff', label: t('claim.effectiveOption', 'Reff, with the controls as set') },
    { id: 'R0', symbol: 'R₀', label: t('claim.basicOption', 'R₀, with no controls') },
  ];
  return numbers.flatMap(({ id, symbol, label }) => [
    { id, label },
    ...each.map(({ name, infected }) => ({
      id: `${id} of ${infected[0]}`,
      label: t('claim.populationOption', '{symbol}: {name} alone', { symbol, name }),
    })),
  ]);
}

function usePreview(model: Model, entry: Entry): Preview | null {
  const [preview, setPreview] = useState<Preview | null>(null);
  useEffect(() => {
    if (!isFilledIn(entry)) return setPreview(null);
    let isLatest = true;
    claimLine(model, { ...entry, says: '' })
      .then((line) => describeClaim(model, parseClaim(model, line)))
      .catch((error) => ({ error: messageOf(error) }))
      .then((read) => isLatest && setPreview(read));
    return () => {
      isLatest = false;
    };
  }, [model, entry]);
  return preview;
}

export function AddClaim({
  model,
  isPaper,
  onDone,
}: {
  model: Model;
  isPaper: boolean;
  onDone(isAdded: boolean): void;
}) {
  const numbers = useMemo(() => numberOptions(model), [model]);
  const [entry, setEntry] = useState<Entry>({
    where: '',
    says: '',
    kind: hasNumbers(model) ? 'number' : 'always',
    number: model.controls.length > 0 ? 'Reff' : 'R0',
    compartment: (model.infected[0] ?? model.compartments[0]).name,
    parameter: model.controls[0] ?? model.parameters[0]?.name ?? '',
    direction: 'falls',
    quantity: '',
    formula: '',
  });
  const [attempt, fault] = useAttempt();
  const preview = usePreview(model, entry);
  const isFaulty = preview !== null && 'error' in preview;
  const { kind } = entry;
  const isNamedOtherwise =
    kind === 'number' &&
    model.controls.length > 0 &&
    entry.number.startsWith('Reff') &&
    /R\}?_?\{?[0₀][^=]{0,12}=/.test(entry.formula);
  const named = (items: { name: string }[]) => items.map(({ name }) => ({ id: name, label: namedSymbol(model, name) }));
  const choice = (key: keyof Entry, label: string, options: Option<string>[]) => (
    <Select label={label} options={options} value={entry[key]} onChange={(id) => setEntry({ ...entry, [key]: id })} />
  );
  const field = (key: keyof Entry, label: string, hint: string) => (
    <label className={`field ${key}`}>
      <span>{label}</span>
      <input
        className="text"
        value={entry[key]}
        placeholder={hint}
        maxLength={key === 'where' ? 100 : 5000}
        spellCheck={key === 'says'}
        autoCapitalize="off"
        onChange={({ target }) => setEntry({ ...entry, [key]: target.value })}
      />
    </label>
  );
  function submit(event: FormEvent) {
    event.preventDefault();
    attempt(async () => {
      addClaim(await claimLine(model, entry));
      onDone(true);
    });
  }
  const [formulaLabel, hint] = FORMULA_FIELDS[kind] ?? [
    'Formula or value',
    'beta/gamma, \\frac{\\beta}{\\gamma} or 3.17',
  ];
  return (
    <form className="card add-claim" aria-label="Add a claim" onSubmit={submit}>
      <h3>Add a claim</h3>
      <div className="row fields">
        {field('where', 'Where it stands', 'Equation (12)')}
        {choice('kind', 'What it says', optionsFrom(KINDS))}
      </div>
      <div className="row fields">
        {['number', 'sensitivity', 'dies out'].includes(kind) && choice('number', 'Number', numbers)}
        {['disease-free', 'endemic', 'trend'].includes(kind) &&
          choice('compartment', 'Compartment', named(model.compartments))}
        {kind === 'trend' && choice('direction', 'Direction', DIRECTIONS)}
        {kind === 'trend' && choice('parameter', 'As this rises', named(model.parameters))}
        {kind === 'sensitivity' && choice('parameter', 'Parameter', named(model.parameters))}
        {kind === 'always' && field('quantity', 'Quantity', targetCompartments(model).join(' + '))}
        {kind !== 'trend' && field('formula', formulaLabel, hint)}
      </div>
      <div className="claim-preview" aria-live="polite">
        {preview === null ? (
          <p className="note">Type the formula plainly or paste its LaTeX. It is shown here as it was read.</p>
        ) : 'error' in preview ? (
          <p className="field-fault">{preview.error}</p>
        ) : (
          <>
            <p>
              <Notation>{formatMessage(preview.says)}</Notation>
            </p>
            {preview.formula && (
              <Scrollable label="The formula as it was read">
                <Tex>{`\\displaystyle ${preview.formula}`}</Tex>
              </Scrollable>
            )}
          </>
        )}
      </div>
      {isNamedOtherwise && (
        <p className="note">
          <Notation>
            The formula is headed R₀, and will be tested as R_eff, with the controls as set. Many papers call that R₀.
            If this one means no controls, choose R₀ under Number.
          </Notation>
        </p>
      )}
      {field('says', 'In the paper’s words (optional)', '')}
      {fault}
      <div className="row">
        <button type="submit" className="primary" disabled={preview === null || isFaulty}>
          Check this claim
        </button>
        <button type="button" onClick={() => onDone(false)}>
          Close
        </button>
        <span className="note">
          {isPaper
            ? 'You will continue on a copy of this paper’s model, with the present values.'
            : 'It becomes a line of the model’s text.'}
        </span>
      </div>
    </form>
  );
}
