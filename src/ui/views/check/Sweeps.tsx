import { useMemo } from 'react';
import type { SweepChoice } from '../../../formats/workspace';
import { InputError } from '../../../model/errors';
import { infectiousTitle } from '../../../model/hosts';
import { formatMessage, msg } from '../../../model/message';
import { namedSymbol } from '../../../model/model';
import { type SliderSpec, sweepRange } from '../../../model/sliders';
import { useWorkspace } from '../../../store/workspace';
import { Callout } from '../../controls/Callout';
import { optionsFrom, Segmented, Select } from '../../controls/Choice';
import { NumberField } from '../../controls/NumberField';
import { useSetting } from '../../hooks/useSetting';
import { Branches } from './Branches';
import { Family } from './Family';
import { ReproductionMap } from './ReproductionMap';

const KINDS = optionsFrom({ family: 'Family of curves', branches: 'Long-run level', map: 'Map of two' });

const choose = (changes: Partial<SweepChoice>) =>
  useWorkspace.setState(({ sweep }) => ({ sweep: { ...sweep, ...changes } }));

export function Sweeps() {
  const { model, sliders } = useSetting();
  const choice = useWorkspace(({ sweep }) => sweep);
  const parameters = sliders.filter(({ group }) => group !== 'initial' && group !== 'seasons');
  const first: SliderSpec | undefined = parameters.find(({ name }) => name === choice.parameter) ?? parameters[0];
  const others = parameters.filter((slider) => slider !== first);
  const second: SliderSpec | undefined =
    others.find(({ name }) => name === choice.second) ??
    others.find(({ roles }) => roles.includes('rodent control')) ??
    others[0];
  const ends = choice.parameter === first?.name ? choice.range : null;
  const swept = useMemo(() => {
    if (!first) return null;
    const range = sweepRange(first);
    return { name: first.name, range: ends ? { min: ends[0], max: ends[1], log: range.log && ends[0] > 0 } : range };
  }, [first, ends]);
  const up = useMemo(() => second && { name: second.name, range: sweepRange(second) }, [second]);
  if (!first || !swept) return <Callout>This model has no parameter to sweep.</Callout>;

  const options = (list: readonly { name: string }[]) =>
    list.map(({ name }) => ({ id: name, label: namedSymbol(model, name) }));
  const plottable = [...model.compartments, ...model.definitions];
  const quantity =
    plottable.find(({ name }) => name === choice.quantity)?.name ??
    (model.measures.infectious === null ? plottable[0].name : undefined);
  function setEnds(min: number, max: number) {
    if (min >= max) throw new InputError(msg('sweep.backwards', 'The sweep must start below its end.'));
    choose({ parameter: first?.name, range: [min, max] });
  }
  return (
    <>
      <div className="card">
        <div>
          <Segmented label="Kind of sweep" options={KINDS} value={choice.kind} onChange={(kind) => choose({ kind })} />
        </div>
        <div className="row fields">
          <Select
            label="Parameter"
            options={options(parameters)}
            value={first.name}
            onChange={(parameter) => choose({ parameter, range: null })}
          />
          <span className="row">
            from{' '}
            <NumberField
              label="Sweep from"
              value={swept.range.min}
              domain={first.domain}
              onChange={(min) => setEnds(min, swept.range.max)}
            />
            to{' '}
            <NumberField
              label="Sweep to"
              value={swept.range.max}
              domain={first.domain}
              onChange={(max) => setEnds(swept.range.min, max)}
            />
          </span>
          {choice.kind === 'family' && (
            <Select
              label="Quantity"
              options={[
                ...(model.measures.infectious === null
                  ? []
                  : [{ id: '', label: formatMessage(infectiousTitle(model)) }]),
                ...options(plottable),
              ]}
              value={quantity ?? ''}
              onChange={(name) => choose({ quantity: name })}
            />
          )}
          {choice.kind === 'map' && second && (
            <Select
              label="Second parameter"
              options={options(others)}
              value={second.name}
              onChange={(name) => choose({ second: name })}
            />
          )}
        </div>
      </div>
      {choice.kind === 'family' && <Family swept={swept} quantity={quantity} />}
      {choice.kind === 'branches' && <Branches swept={swept} />}
      {choice.kind === 'map' &&
        (up ? (
          <ReproductionMap
            across={swept}
            up={up}
            host={choice.population}
            onChoose={(population) => choose({ population })}
          />
        ) : (
          <Callout>A map needs two parameters.</Callout>
        ))}
    </>
  );
}
