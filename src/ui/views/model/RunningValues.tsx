import { formatTyped, listOf } from '../../../model/numbers';
import type { Scenario } from '../../../model/scenario';
import { plainSymbol } from '../../../model/symbols';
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

function outsideText({ seasonal, interventions, plan }: Scenario): string | false {
  const parts = [
    ...(seasonal.length > 0 ? [`seasons in ${listOf(seasonal.map(plainSymbol))}`] : []),
    ...(interventions.length > 0 ? ['timed changes'] : []),
    ...(plan ? ['the steps of a plan'] : []),
  ];
  return parts.length > 0 && `The run also has ${listOf(parts)}, which are set in Explore and are not in the text.`;
}

/** Says where what is running is not what the text says. */
export function RunningValues() {
  const scenario = useWorkspace((workspace) => workspace.scenario);
  const fitted = useWorkspace(({ fit }) => fit?.result?.scenario);
  const [attempt, fault] = useAttempt();
  const changed = differences(modelOf(scenario.source), scenario.values);
  const outside = outsideText(scenario);
  if (changed.length === 0) return outside && <Callout>{outside}</Callout>;
  const listed = changed.slice(0, MOST_LISTED).map(({ name, running, written }) => {
    const digits = formatTyped(running) === formatTyped(written) ? 12 : 4;
    return `${plainSymbol(name)} = ${formatTyped(running, digits)} (the text has ${formatTyped(written, digits)})`;
  });
  if (changed.length > MOST_LISTED) listed.push(`${changed.length - MOST_LISTED} more`);
  const isFitted = changed.every(({ name, running }) => fitted?.values[name] === running);
  return (
    <>
      <Callout>
        <Notation>{`${isFitted ? 'The fitted' : 'The running'} values differ from the text: ${listOf(listed)}. ${outside || ''}`}</Notation>{' '}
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
      You have fitted {sourceName(source)}. The copies below start from the papers’ own values.{' '}
      <button type="button" onClick={editRunning}>
        Edit a copy with the running values
      </button>
    </Callout>
  );
}
