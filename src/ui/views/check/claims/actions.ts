import type { Example } from '../../../../analysis/claims/finding';
import { settingOf } from '../../../../analysis/claims/notation';
import { MOST_PINNED, PLAIN_DISPLAY } from '../../../../formats/workspace';
import { InputError } from '../../../../model/errors';
import { formatMessage, msg, sentences, t } from '../../../../model/message';
import { reseasoned } from '../../../../model/seasons';
import { withClaim, withoutClaim } from '../../../../model/text/restate';
import type { Values } from '../../../../model/values';
import { copiedText } from '../../../../scenario/copiedText';
import { modelOf, paperOf, presetScenario } from '../../../../scenario/scenario';
import { notify } from '../../../../store/notices';
import { unusedName } from '../../../../store/pins';
import { undo } from '../../../../store/undo';
import { useWorkspace } from '../../../../store/workspace';

/** Marks the pin that an example makes, so that the next example can take it away. */
const COMPARED = 'The other curve of a claim’s counter-example.';

export function showExample({ values, against, until, plot, caption }: Example, tab?: Example['tab']): void {
  useWorkspace.setState(({ scenario, checkTab, pinned, baseline }) => {
    const changed = (changes: Values = {}) => ({
      ...scenario,
      ...reseasoned({ ...scenario, values: { ...scenario.values, ...changes } }, []),
      until: until ?? scenario.until,
      interventions: [],
      plan: undefined,
    });
    const kept = pinned.filter((pin) => pin.caption !== COMPARED);
    const other =
      against && kept.length < MOST_PINNED
        ? {
            name: unusedName(formatMessage(settingOf(against)).slice(0, 50)),
            caption: COMPARED,
            scenario: changed(against),
          }
        : null;
    return {
      view: tab ? 'check' : 'explore',
      checkTab: tab ?? checkTab,
      scenario: changed(values),
      pinned: other ? [...kept, other] : kept,
      baseline: other?.name ?? kept.find(({ name }) => name === baseline)?.name ?? null,
      display: {
        ...PLAIN_DISPLAY,
        plot: plot ?? null,
        caption: other
          ? t('claim.faintCurve', '{caption} The latter is the faint curve.', { caption })
          : formatMessage(caption),
      },
    };
  });
}

/** A claim changes no equation, so everything that the user set carries over. */
function continueWith(text: string): void {
  const { scenario, draft } = useWorkspace.getState();
  if ('text' in scenario.source && draft !== null && draft !== scenario.source.text)
    throw new InputError(
      msg('claim.editorDiffers', 'The editor has a different text from the one that is running. Mend or run it first.'),
      'invalid-value',
    );
  const { source, preset } = presetScenario({ text });
  useWorkspace.setState({ draft: text, checkTab: 'claims', scenario: { ...scenario, source, preset } });
}

function offerUndo(text: string): void {
  const run = () => {
    undo();
    notify(null);
  };
  notify({ tone: 'note', isPassing: true, text, action: { label: 'Undo', run } });
}

export function addClaim(line: string): void {
  const { scenario, draft } = useWorkspace.getState();
  const paper = paperOf(scenario.source);
  continueWith(withClaim(paper ? copiedText(scenario) : modelOf(scenario.source).text, line));
  if (paper)
    offerUndo(
      formatMessage(
        sentences([
          msg(
            'claim.onCopy',
            'You are now on a copy of the model of {paper}, with the present values and your claim.',
            { paper: paper.name },
          ),
          draft !== null && msg('claim.replacedDraft', 'It has replaced the text in the editor.'),
        ]),
      ),
    );
}

export function removeClaim(line: string): void {
  const { text, claims } = modelOf(useWorkspace.getState().scenario.source);
  const index = claims.findIndex((claim) => claim.text === line);
  if (index < 0) return;
  continueWith(withoutClaim(text, index));
  offerUndo(t('claim.removed', 'The claim has been removed from the model’s text.'));
}
