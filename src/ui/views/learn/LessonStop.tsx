import { useLayoutEffect, useMemo, useState } from 'react';
import { formatMessage, t } from '../../../model/message';
import type { Scenario } from '../../../model/scenario';
import { LESSONS } from '../../../papers/lessons';
import type { Step } from '../../../papers/lessons/lesson';
import { factsOf } from '../../../scenario/lessons';
import { closeLesson, makeGuess, openStop, type Stop } from '../../../store/lessons';
import { areComparable, sameModel } from '../../../store/pins';
import { addressOf } from '../../../store/session';
import { setValues, useWorkspace } from '../../../store/workspace';
import { Waiting } from '../../controls/Callout';
import { CopyField } from '../../controls/CopyField';
import { Dialog } from '../../controls/Dialog';
import { Icon } from '../../controls/Icon';
import { Notation } from '../../controls/Notation';
import { Prose } from '../../controls/Prose';
import { useOutcome } from '../../hooks/useOutcome';
import { useSetting } from '../../hooks/useSetting';
import { LiveResults } from '../../results/LiveResults';
import { BoundSlider } from '../../scenario/BoundSlider';
import { Scene, StagingContext } from '../../stage/Scene';
import { ChooseSliders, StageSliders } from '../../stage/Stage';
import { useSequence } from '../../stage/useSequence';
import './LessonStop.css';

function Exercise({ step, start }: { step: Step; start: Scenario }) {
  const { sliders, unit } = useSetting();
  const guess = useWorkspace(({ lesson }) => lesson?.guess ?? null);
  const before = useOutcome(start).answer;
  const after = useOutcome(useWorkspace(({ scenario }) => scenario)).answer;
  if (!before || !after || !sameModel(after.input.scenario, start)) return <Waiting />;
  const [first, now] = [before, after].map(({ input, value }) => factsOf(input.scenario, value));
  const isDone = step.isDone(now, first);
  const right = step.answers.findIndex(({ isTrue }) => isTrue(now, first));
  return (
    <>
      <p>
        <Prose>{formatMessage(step.intro(first))}</Prose>
      </p>
      <fieldset className="predict">
        <legend>
          <span className="tag">Predict</span> <Notation>{step.question}</Notation>
        </legend>
        {(step.isListedBackwards ? [...step.answers.entries()].reverse() : [...step.answers.entries()]).map(
          ([i, { text }]) => (
            <button key={text} type="button" aria-pressed={i === guess} onClick={() => makeGuess(i)}>
              <span>
                <Notation>{text}</Notation>
              </span>
              {isDone && i === right && <Icon name="check" />}
            </button>
          ),
        )}
      </fieldset>
      <p>
        <span className="tag">Drag</span> <Notation>{step.task}</Notation>{' '}
        <button type="button" className="link" onClick={() => setValues({ ...start.values, ...step.solution })}>
          Show me
        </button>
      </p>
      {sliders
        .filter(({ name }) => step.sliders.includes(name))
        .map((spec) => (
          <BoundSlider key={spec.name} spec={{ ...spec, mark: start.values[spec.name] }} unit={unit} />
        ))}
      <p role="status" className={isDone ? 'verdict' : 'visually-hidden'}>
        {isDone && (
          <>
            <span className="tag good">You did it</span>{' '}
            {guess === right ? (
              'Your prediction was right.'
            ) : (
              <Notation>{t('learn.answer', 'The answer: {answer}.', { answer: step.answers[right].text })}</Notation>
            )}
          </>
        )}
      </p>
      {isDone && (
        <p>
          <Prose>{formatMessage(step.explain(now, first))}</Prose>{' '}
          {step.leadsToClaims && (
            <button
              type="button"
              className="link"
              onClick={() => useWorkspace.setState({ view: 'check', checkTab: 'claims' })}
            >
              See all of this paper’s claims
            </button>
          )}
        </p>
      )}
    </>
  );
}

export function LessonStop({ id, index, stops }: { id: string; index: number; stops: Stop[] }) {
  const { title, scenario: start, step, caption } = stops[index];
  const isElsewhere = useWorkspace(({ scenario }) => !sameModel(scenario, start) || scenario.preset !== start.preset);
  const [link, setLink] = useState<string | null>(null);
  // The user has been to another view and opened something else there.
  useLayoutEffect(() => {
    if (isElsewhere) openStop(id, index);
  }, [isElsewhere, id, index]);
  // On a phone, the start of the next step would otherwise lie under the chart.
  useLayoutEffect(() => void document.scrollingElement?.scrollTo(0, 0), [id, index]);
  const baseline = useWorkspace((workspace) => workspace.baseline);
  const isPresenting = useWorkspace(({ presenting }) => presenting);
  const alike = useMemo(
    () => stops.filter((stop) => !stop.step && areComparable(stop.scenario, start)),
    [stops, start],
  );
  const steps = useSequence(useMemo(() => alike.map(({ scenario }) => scenario), [alike]));
  const staging = useMemo(() => ({ beside: step?.beside, steps }), [step, steps]);
  if (isElsewhere) return null;

  const first = alike.find((stop) => stop.pinName === baseline) ?? alike[0];
  const against = first
    ? { scenario: first.scenario, name: first.title, isBaseline: true }
    : { scenario: start, name: 'the start of the step', isBaseline: false };

  const number = LESSONS.findIndex((lesson) => lesson.id === id);
  const following = number < 0 ? undefined : LESSONS[number + 1];
  const [forward, goForward] =
    index + 1 < stops.length
      ? (['Next', () => openStop(id, index + 1)] as const)
      : following
        ? (['Next lesson', () => openStop(following.id, 0)] as const)
        : (['Finish', closeLesson] as const);
  return (
    <div className={`workbench sticky-chart ${step ? 'lesson exercise' : isPresenting ? 'stage sequence' : 'lesson'}`}>
      <section className="sidebar stack" aria-label="Lesson">
        <div className="stop-title">
          <p className="note">
            <button type="button" className="link" onClick={closeLesson}>
              Lessons
            </button>{' '}
            · {LESSONS[number]?.title ?? 'Your sequence'} ·{' '}
            {t('learn.stepOf', '{step} of {steps}', { step: index + 1, steps: stops.length })}
          </p>
          <h2>
            <Notation>{title}</Notation>
          </h2>
        </div>
        {step ? (
          <Exercise key={`${id} ${index}`} step={step} start={start} />
        ) : (
          <>
            <p className="caption-text">
              <Prose>{caption ?? ''}</Prose>
            </p>
            <StageSliders />
          </>
        )}
        <div className="row lesson-nav">
          <button type="button" disabled={index === 0} onClick={() => openStop(id, index - 1)}>
            Back
          </button>
          <button
            type="button"
            className="quiet"
            onClick={() =>
              setLink(
                addressOf({
                  ...useWorkspace.getState(),
                  scenario: start,
                  lesson: { id, step: index, guess: null },
                  presenting: false,
                }),
              )
            }
          >
            Link to this step
          </button>
          {!step && <ChooseSliders />}
          <span className="spacer" />
          <button type="button" className="primary" onClick={goForward}>
            {forward}
          </button>
        </div>
        {link && (
          <Dialog title="Link to this step" onClose={() => setLink(null)}>
            <p>It opens this step from its beginning.</p>
            <CopyField label="Link to this step" text={link} />
          </Dialog>
        )}
      </section>
      <StagingContext value={staging}>
        <LiveResults Content={Scene} className="staged" against={against} />
      </StagingContext>
    </div>
  );
}
