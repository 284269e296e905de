import { type ComponentType, useState } from 'react';
import type { CheckTab } from '../../../formats/workspace';
import { applies } from '../../../scenario/applicability';
import { useWorkspace } from '../../../store/workspace';
import { optionsFrom, Segmented } from '../../controls/Choice';
import { Caption, OlderModelNote } from '../../results/Caption';
import { PaperBar } from '../../scenario/PaperBar';
import { Sliders } from '../../scenario/Sliders';
import { Claims } from './Claims';
import { Equilibria } from './Equilibria';
import { Figures } from './Figures';
import { Levers } from './Levers';
import { Sweeps } from './Sweeps';
import { TimingNote } from './TimingNote';
import { Working } from './Working';
import './Check.css';

const TABS = optionsFrom({
  claims: 'Claims',
  figures: 'Figures',
  equilibria: 'Equilibria',
  working: 'Working',
  levers: 'What would it take?',
  sweeps: 'Sweeps',
});
const CONTENT: Record<CheckTab, ComponentType> = {
  claims: Claims,
  figures: Figures,
  equilibria: Equilibria,
  working: Working,
  levers: Levers,
  sweeps: Sweeps,
};

export function Check() {
  const hasFigures = useWorkspace(({ scenario }) => applies('figures', scenario));
  const chosen = useWorkspace(({ checkTab }) => checkTab);
  const hasClaims = useWorkspace(({ scenario }) => applies('claims', scenario));
  // Claims is the tab that a link has by default. For a model with none, that opens Equilibria until Claims is pressed.
  const [offersClaims, setOffersClaims] = useState(hasClaims);
  if (hasClaims && !offersClaims) setOffersClaims(true);
  const isMissing = chosen === 'claims' ? !offersClaims : chosen === 'figures' && !hasFigures;
  const tab = isMissing ? 'equilibria' : chosen;
  const choose = (checkTab: CheckTab) => {
    setOffersClaims(true);
    useWorkspace.setState(({ display }) => ({ checkTab, display: { ...display, caption: null } }));
  };
  const Content = CONTENT[tab];
  return (
    <div className="workbench check">
      <PaperBar />
      <Sliders />
      <div className="results">
        <div className="tabs">
          <Segmented<CheckTab>
            label="What to check"
            options={TABS.filter(({ id }) => hasFigures || id !== 'figures')}
            value={tab}
            onChange={choose}
          />
        </div>
        {tab !== 'claims' && <Caption />}
        <OlderModelNote />
        <TimingNote tab={tab} />
        <Content />
      </div>
    </div>
  );
}
