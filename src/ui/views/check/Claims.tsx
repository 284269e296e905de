import type { Remote } from 'comlink';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { Progress } from '../../../analysis/sweeps/sweeps';
import { aboutOf } from '../../../papers/aboutOf';
import type { CheckedClaim, ClaimsRequest } from '../../../scenario/claims';
import { modelOf, paperOf, unitOf } from '../../../scenario/scenario';
import { useWorkspace } from '../../../store/workspace';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Prose } from '../../controls/Prose';
import { Answered } from '../../hooks/Answered';
import { useJob } from '../../hooks/useJob';
import { AddClaim } from './claims/AddClaim';
import { ClaimCard, VERDICTS } from './claims/ClaimCard';
import { ValuesInUse } from './ValuesInUse';

const check = (api: Remote<StudyTasks>, request: ClaimsRequest, progress: Progress) => api.claims(request, progress);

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
  const { source, values, until } = scenario;
  const paper = paperOf(source);
  const model = modelOf(source);
  const hasClaims = paper !== undefined || model.claims.length > 0;
  const [isAdding, setIsAdding] = useState(!hasClaims);
  // A paper's claims are about the paper's model, which lacks our seasons.
  const seasonal = paper ? undefined : scenario.seasonal;
  const unit = unitOf(scenario);
  const request = useMemo(
    () => (hasClaims ? { paper: paper?.id ?? null, model, values, until, seasonal, unit } : null),
    [hasClaims, paper, model, values, until, seasonal, unit],
  );
  const task = useJob(check, request);
  const answered = task.answer?.input;
  const isOfAnother = answered?.paper !== request?.paper || answered?.model.key !== model.key;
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
