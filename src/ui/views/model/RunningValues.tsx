import { formatMessage, type Message, msg, sentences, t } from '../../../model/message';
import { formatTyped } from '../../../model/numbers';
import type { Scenario } from '../../../model/scenario';
import { withLines } from '../../../model/text/restate';
import { modelOf, sourceName, unitOf } from '../../../scenario/scenario';
import { adoptText } from '../../../store/draft';
import { useWorkspace } from '../../../store/workspace';
import { Callout } from '../../controls/Callout';
import { Notation } from '../../controls/Notation';
import { useAttempt } from '../../controls/useAttempt';
import { differences, withRunningValues } from './valuesInText';

const MOST_LISTED = 6;

/** Puts what is running in the editor, as a text that gives the same curves. */
export function editRunning(): void {
  const { scenario } = useWorkspace.getState();
  const model = modelOf(scenario.source);
  const text = withRunningValues(model, scenario.values);
  const unit = unitOf(scenario);
  adoptText(unit === model.unit ? text : withLines(text, [`time: ${scenario.until} ${unit}`]));
}

function outsideText({ seasonal, interventions, plan }: Scenario): Message | false {
  const parts = [
    ...(seasonal.length > 0 ? [msg('running.seasons', 'seasons in {seasonal, symbol}', { seasonal })] : []),
    ...(interventions.length > 0 ? [msg('running.timed', 'timed changes')] : []),
    ...(plan ? [msg('running.plan', 'the steps of a plan')] : []),
  ];
  return (
    parts.length > 0 &&
    msg('running.also', 'The run also has {parts}, which are set in Explore and are not in the text.', { parts })
  );
}

/** Says where what is running is not what the text says. */
export function RunningValues() {
  const scenario = useWorkspace((workspace) => workspace.scenario);
  const fitted = useWorkspace(({ fit }) => fit?.result?.scenario);
  const [attempt, fault] = useAttempt();
  const changed = differences(modelOf(scenario.source), scenario.values);
  const outside = outsideText(scenario);
  if (changed.length === 0) return outside && <Callout>{formatMessage(outside)}</Callout>;
  const listed = changed.slice(0, MOST_LISTED).map(({ name, running, written }) => {
    const digits = formatTyped(running) === formatTyped(written) ? 12 : 4;
    return msg('running.value', '{name, symbol} = {running} (the text has {written})', {
      name,
      running: formatTyped(running, digits),
      written: formatTyped(written, digits),
    });
  });
  if (changed.length > MOST_LISTED)
    listed.push(msg('running.more', '{count} more', { count: changed.length - MOST_LISTED }));
  const isFitted = changed.every(({ name, running }) => fitted?.values[name] === running);
  const difference = isFitted
    ? msg('running.fittedDiffer', 'The fitted values differ from the text: {listed}.', { listed })
    : msg('running.differ', 'The running values differ from the text: {listed}.', { listed });
  return (
    <>
      <Callout>
        <Notation>{formatMessage(sentences([difference, outside]))}</Notation>{' '}
        <button type="button" onClick={() => attempt(editRunning)}>
          Write them into the text
        </button>
      </Callout>
      {fault}
    </>
  );
}

/** For a paper that has been fitted, whose text is not in the editor. */
export function FittedPaper() {
  const source = useWorkspace(({ scenario }) => scenario.source);
  const fitted = useWorkspace(({ fit }) => fit?.result?.scenario.source);
  if (!fitted || modelOf(fitted).text !== modelOf(source).text) return null;
  return (
    <Callout>
      {t('running.fittedPaper', 'You have fitted {name}. The copies below start from the papers’ own values.', {
        name: sourceName(source),
      })}{' '}
      <button type="button" onClick={editRunning}>
        Edit a copy with the running values
      </button>
    </Callout>
  );
}
