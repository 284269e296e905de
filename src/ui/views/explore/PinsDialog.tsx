import { type FormEvent, useState } from 'react';
import { t } from '../../../model/message';
import { sourceName } from '../../../scenario/scenario';
import { compareScenarios } from '../../../store/compare';
import { pin, setBaseline, unpin, unusedName } from '../../../store/pins';
import { openScenario, useWorkspace } from '../../../store/workspace';
import { Dialog } from '../../controls/Dialog';
import { IconButton } from '../../controls/Icon';
import { useAttempt } from '../../controls/useAttempt';
import './PinsDialog.css';

export function PinsDialog({ onClose }: { onClose(): void }) {
  const { pinned, baseline, scenario } = useWorkspace();
  const [name, setName] = useState(() => unusedName(pinned.length === 0 ? 'Baseline' : 'Scenario'));
  const [attempt, fault] = useAttempt();
  const leaving = (action: () => void) => () => {
    action();
    onClose();
  };
  function submit(event: FormEvent) {
    event.preventDefault();
    attempt(leaving(() => pin(name)));
  }
  const unsaved = pinned.some((other) => other.scenario === scenario) ? [] : [{ name: 'Now', scenario }];
  const columns = [
    ...[...pinned]
      .sort((a, b) => Number(b.name === baseline) - Number(a.name === baseline))
      .slice(0, 4 - unsaved.length),
    ...unsaved,
  ];
  return (
    <Dialog title="Pinned scenarios" onClose={onClose}>
      <p>
        Pin the sliders as they are now. The baseline stays behind as faint curves, and Explore counts the infections
        and deaths averted against it.
      </p>
      <form className="row" onSubmit={submit}>
        <input
          className="text spacer"
          aria-label="Name of the scenario"
          maxLength={60}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <button type="submit" className="primary">
          Pin
        </button>
      </form>
      {fault}
      {pinned.map((other) => (
        <div key={other.name} className="row pin">
          <span className="spacer">
            <b>{other.name}</b> <span className="note">{sourceName(other.scenario.source)}</span>
          </span>
          <button
            type="button"
            className="toggle"
            aria-pressed={other.name === baseline}
            aria-label={t('pins.useAsBaseline', 'Use {name} as the baseline', { name: other.name })}
            onClick={() => setBaseline(other.name === baseline ? null : other.name)}
          >
            Baseline
          </button>
          <button
            type="button"
            aria-label={t('pins.open', 'Open {name}', { name: other.name })}
            onClick={leaving(() => openScenario(other.scenario))}
          >
            Open
          </button>
          <IconButton
            icon="close"
            label={t('pins.remove', 'Remove {name}', { name: other.name })}
            onClick={() => unpin(other.name)}
          />
        </div>
      ))}
      {columns.length > 1 && (
        <div>
          <button
            type="button"
            onClick={leaving(() =>
              compareScenarios(columns.map((column) => ({ name: column.name, scenario: column.scenario }))),
            )}
          >
            Compare side by side
          </button>
        </div>
      )}
    </Dialog>
  );
}
