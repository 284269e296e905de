import { useState } from 'react';
import { t } from '../../../../model/message';
import { proposeInfected } from '../../../../model/reading/proposeInfected';
import { withInfected } from '../../../../model/text/restate';
import { modelOf } from '../../../../scenario/scenario';
import { Dialog } from '../../../controls/Dialog';
import { startFrom } from '../startFrom';
import { InfectedTicks } from './InfectedTicks';
import { endReview } from './pendingImport';

export function ConfirmInfected({ text }: { text: string }) {
  const model = modelOf({ text });
  const [chosen, setChosen] = useState(() => proposeInfected(model));
  function confirm() {
    startFrom(withInfected(text, chosen));
    endReview();
  }
  return (
    <Dialog title="Which compartments are infected?" onClose={endReview}>
      <p>
        {t(
          'review.sbmlInfected',
          'SBML does not say, and reproduction numbers depend on it. These ticks for “{title}” are proposed from its equations. Include those still incubating.',
          { title: model.title },
        )}
      </p>
      <InfectedTicks model={model} chosen={chosen} onChange={setChosen} />
      <div>
        <button type="button" className="primary" onClick={confirm}>
          Import
        </button>
      </div>
    </Dialog>
  );
}
