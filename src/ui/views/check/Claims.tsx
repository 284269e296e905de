import type { Remote } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import type { Progress } from '../../../analysis/sweeps/sweeps';
import type { Scenario } from '../../../model/scenario';
import { aboutOf } from '../../../papers/aboutOf';
import { applies } from '../../../scenario/applicability';
import type { CheckedClaim } from '../../../scenario/claims';
import { modelOf, paperOf } from '../../../scenario/scenario';
import { useWorkspace } from '../../../store/workspace';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Prose } from '../../controls/Prose';
import { Answered } from '../../hooks/Answered';
import { useJob } from '../../hooks/useJob';
import { AddClaim } from './claims/AddClaim';
import { ClaimCard, VERDICTS } from './claims/ClaimCard';
import { ValuesInUse } from './ValuesInUse';

const check = (api: Remote<StudyTasks>, scenario: Scenario, progress: Progress) => api.claims(scenario, progress);

function ClaimCards({ value }: { value: CheckedClaim[] }) {
  const groups = Object.entries(VERDICTS).map(([verdict, look]) => ({
    ...look,
    claims: value.filter((claim) => claim.verdict === verdict),
  }));
  return (
    <>
      <div className="row">
        {groups.map(
          ({ label, tone, claims }) =>
            claims.length > 0 && (
              <button
                key={label}
                type="button"
                className={`tag ${tone}`}
                onClick={() => document.getElementById(`claim-${claims[0].id}`)?.scrollIntoView({ block: 'center' })}
              >
                {label}: {claims.length}
              </button>
            ),
        )}
      </div>
      {value.map((claim) => (
        <ClaimCard key={claim.id} claim={claim} />
      ))}
    </>
  );
}

export function Claims() {
  const scenario = useWorkspace((workspace) => workspace.scenario);
  const { source } = scenario;
  const paper = paperOf(source);
  const model = modelOf(source);
  const hasClaims = applies('claims', scenario);
  const [isAdding, setIsAdding] = useState(!hasClaims);
  const task = useJob(check, hasClaims ? scenario : null);
  const answered = task.answer?.input.source;
  const isOfAnother = !answered || paperOf(answered) !== paper || modelOf(answered).key !== model.key;
  const awaitsNewCard = useRef(false);
  useEffect(() => {
    if (isOfAnother || !awaitsNewCard.current) return;
    awaitsNewCard.current = false;
    [...document.querySelectorAll('.claim')].at(-1)?.scrollIntoView({ block: 'nearest' });
  }, [isOfAnother]);
  function closeForm(isAdded: boolean) {
    awaitsNewCard.current = isAdded;
    setIsAdding(false);
  }
  return (
    <>
      <section className="card" aria-label={paper ? 'The paper' : 'About claims'}>
        <div className="stack tight">
          <h2>{aboutOf(paper)?.title ?? 'Check a paper’s claims'}</h2>
          {paper && <p className="note">{paper.citation}</p>}
        </div>
        <p>
          <Prose>
            {aboutOf(paper)?.summary ??
              'Add a formula, number, bound or trend that a paper states for this model, and it is tested against the equations.'}
          </Prose>
        </p>
        {!isAdding && (
          <div>
            <button type="button" onClick={() => setIsAdding(true)}>
              Add a claim
            </button>
          </div>
        )}
      </section>
      {isAdding && <AddClaim key={model.key} model={model} isPaper={paper !== undefined} onDone={closeForm} />}
      {hasClaims && <ValuesInUse />}
      {hasClaims && <Answered task={isOfAnother ? { ...task, answer: null } : task} Content={ClaimCards} />}
    </>
  );
}
