import { InputError } from '../../../model/errors';
import { msg } from '../../../model/message';
import { Select } from '../../controls/Choice';
import { IconButton } from '../../controls/Icon';
import { Notation } from '../../controls/Notation';
import { NumberField } from '../../controls/NumberField';

export interface Bounded {
  name: string;
  min: number;
  max: number;
}

interface Props {
  chosen: Bounded[];
  /** Everything that can be chosen, with the bounds that it starts from. */
  choices: (Bounded & { label: string; domain: [number, number] })[];
  addLabel: string;
  most: number;
  onChange(chosen: Bounded[]): void;
}

/** A list of parameters, each with a lower and an upper end. */
export function Bounds({ chosen, choices, addLabel, most, onChange }: Props) {
  const others = choices.filter(({ name }) => !chosen.some((other) => other.name === name));
  function change(index: number, ends: Partial<Bounded>) {
    const changed = { ...chosen[index], ...ends };
    if (changed.min >= changed.max)
      throw new InputError(msg('bounds.reversed', 'The lower end must be below the upper.'));
    onChange(chosen.with(index, changed));
  }
  return (
    <>
      {chosen.map(({ name, min, max }, i) => {
        const { label = name, domain } = choices.find((choice) => choice.name === name) ?? {};
        return (
          <div key={name} className="bounds">
            <span>
              <Notation>{label}</Notation>
            </span>
            <IconButton icon="close" label={`Remove ${label}`} onClick={() => onChange(chosen.toSpliced(i, 1))} />
            <div className="row note">
              from{' '}
              <NumberField
                label={`${label}, from`}
                value={min}
                domain={domain}
                onChange={(value) => change(i, { min: value })}
              />
              to{' '}
              <NumberField
                label={`${label}, to`}
                value={max}
                domain={domain}
                onChange={(value) => change(i, { max: value })}
              />
            </div>
          </div>
        );
      })}
      {others.length > 0 && chosen.length < most && (
        <Select<string>
          hideLabel
          label={addLabel}
          placeholder={`${addLabel}…`}
          options={others.map(({ name, label }) => ({ id: name, label }))}
          value={null}
          onChange={(id) =>
            onChange([
              ...chosen,
              ...others.filter(({ name }) => name === id).map(({ name, min, max }) => ({ name, min, max })),
            ])
          }
        />
      )}
    </>
  );
}
