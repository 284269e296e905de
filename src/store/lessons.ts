import { PLAIN_DISPLAY, SEQUENCE, type Workspace } from '../formats/workspace';
import type { Scenario } from '../model/scenario';
import { LESSONS } from '../papers/lessons';
import type { Step } from '../papers/lessons/lesson';
import { scenarioOfStep } from '../scenario/lessons';
import { setValues, useWorkspace } from './workspace';

/** A step of a built-in lesson, or a pinned scenario of the lecturer's sequence. */
export interface Stop {
  title: string;
  scenario: Scenario;
  step?: Step;
  /** The name by which the pinned scenario is kept, as the baseline's is. */
  pinName?: string;
  caption?: string;
}

export function stopsOf(id: string, pinned: Workspace['pinned']): Stop[] {
  if (id === SEQUENCE)
    return pinned.map(({ name, caption, scenario }) => ({ title: name, pinName: name, caption, scenario }));
  return (
    LESSONS.find((lesson) => lesson.id === id)?.steps.map((step) => ({
      title: step.title,
      scenario: scenarioOfStep(step),
      step,
    })) ?? []
  );
}

export function openStop(id: string, step: number): void {
  const { pinned, lesson, display } = useWorkspace.getState();
  const stop = stopsOf(id, pinned)[step];
  if (stop)
    useWorkspace.setState({
      view: 'learn',
      lesson: { id, step, guess: null },
      scenario: stop.scenario,
      // From step to step of a sequence, only the scenario changes.
      display: id === SEQUENCE && lesson?.id === id ? display : PLAIN_DISPLAY,
    });
}

export const closeLesson = () => useWorkspace.setState({ lesson: null });

export const makeGuess = (guess: number) =>
  useWorkspace.setState(({ lesson }) => ({ lesson: lesson && { ...lesson, guess } }));

/** What a clicker does. Going forward first does the step's task, if nobody has touched its sliders. */
export function advanceLesson(direction: 1 | -1): void {
  const { lesson, pinned, scenario } = useWorkspace.getState();
  if (!lesson) return;
  const { step, scenario: start } = stopsOf(lesson.id, pinned)[lesson.step] ?? {};
  if (direction > 0 && step?.sliders.every((name) => scenario.values[name] === start.values[name]))
    setValues(step.solution);
  else openStop(lesson.id, lesson.step + direction);
}
