import { quotedWhole } from '../../analysis/fit/doubts';
import type { Series } from '../../analysis/fit/observations';
import type { Choice, Fit, Warning } from '../../analysis/fit/result';
import { formatMessage, type Message, msg } from '../../model/message';

/** An option, with its value, as a note names it and as the printed JSON does. */
interface Spellings {
  option: string;
  flag: string;
}

const spelled = (option: string, flag = `--${option}`): Spellings => ({ option, flag });

/** `flag` and `control` are part of the printed JSON, so they never change and are not translated. */
function undoOf(choice: Choice, { kind }: Series): { option: string | null; flag: string; control: string } {
  switch (choice.about) {
    case 'preset':
      return { ...spelled(`preset ${choice.ownPreset}`), control: 'Use my own settings' };
    case 'seasons':
      return { ...spelled('seasonal none'), control: 'Use my own settings' };
    case 'start':
      return kind === 'date'
        ? { ...spelled('origin DATE'), control: 'Date of t = 0' }
        : { ...spelled('origin NUMBER'), control: 'Time of t = 0' };
    case 'unit':
      return { option: null, flag: 'a line such as “time: 52 weeks” in the model', control: 'Model text' };
    case 'observed':
      return { ...spelled('observe WHAT'), control: 'What the counts are' };
    case 'likelihood':
      return { ...spelled('likelihood negative-binomial'), control: 'Noise' };
    case 'reporting':
      return { ...spelled('reporting 1'), control: 'Reporting fraction' };
    case 'death reporting':
      return { ...spelled('deathReporting 1', '--death-reporting 1'), control: 'Share of deaths reported' };
  }
}

function choiceNote(choice: Choice, series: Series): Message {
  const { option } = undoOf(choice, series);
  return option === null
    ? msg('fit.stateUnit', '{choice} To change that, use a line such as “time: 52 weeks” in the model.', {
        choice: choice.text,
      })
    : msg('fit.toChange', '{choice} To change that, use {option}.', { choice: choice.text, option });
}

/** It names a column by its heading, since it goes only to whoever gave the counts. */
function warningNote({ text, remedy, column }: Warning, series: Series, spelling: keyof Spellings): Message {
  const heading = column && (column === 'deaths' ? series.deaths : series)?.name;
  const warning = heading === undefined ? text : { ...text, values: { ...text.values, column: quotedWhole(heading) } };
  if (remedy === 'cumulative')
    return msg('fit.useCumulative', '{warning} If so, read it as running totals ({option}).', {
      warning,
      option: spelled('cumulative')[spelling],
    });
  if (remedy === 'originAtOne')
    return msg(
      'fit.useOrigin',
      '{warning} If it begins at the start, the estimates are off: set the time of t = 0 to 1 ({option}).',
      { warning, option: spelled('origin 1')[spelling] },
    );
  return warning;
}

export const notesOnFit = ({ choices, warnings }: Fit, series: Series): Message[] => [
  ...choices.map((choice) => choiceNote(choice, series)),
  ...warnings.map((warning) => warningNote(warning, series, 'option')),
];

/** A fit with its messages worded, as the command prints it. */
export function printedFit({ origin: _, ...fit }: Fit, series: Series) {
  const { problem } = fit.reproduction;
  return {
    ...fit,
    estimates: fit.estimates.map((estimate) => ({ ...estimate, label: formatMessage(estimate.label) })),
    reproduction: { ...fit.reproduction, problem: problem && formatMessage(problem) },
    choices: fit.choices.map((choice) => {
      const { flag, control } = undoOf(choice, series);
      return { about: choice.about, text: formatMessage(choice.text), undo: { flag, control } };
    }),
    warnings: fit.warnings.map((warning) => formatMessage(warningNote(warning, series, 'flag'))),
  };
}
