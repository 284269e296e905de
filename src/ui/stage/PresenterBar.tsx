import { useEffect } from 'react';
import { positionOfValue, valueAtPosition } from '../../model/sliders';
import { startValues } from '../../model/values';
import { modelOf, slidersFor } from '../../scenario/scenario';
import { advanceLesson } from '../../store/lessons';
import { setValue, useWorkspace } from '../../store/workspace';
import { isTyping } from '../keys';
import { chosenSliders } from './chosenSliders';

const NUDGE = 0.05;
const DIRECTIONS = new Map<string, 1 | -1>([
  ['PageDown', 1],
  ['ArrowRight', 1],
  ['PageUp', -1],
  ['ArrowLeft', -1],
]);

function leave(): void {
  useWorkspace.setState({ presenting: false });
  if (document.fullscreenElement) document.exitFullscreen();
}

function nudgeFirstSlider(direction: number): void {
  const { scenario, stageSliders } = useWorkspace.getState();
  const [slider] = chosenSliders(slidersFor(scenario), stageSliders);
  const now = startValues(modelOf(scenario.source), scenario.values)(slider.name);
  setValue(slider.name, valueAtPosition(slider, positionOfValue(slider, now) + direction * NUDGE));
}

function onKey(event: KeyboardEvent): void {
  const { view, lesson } = useWorkspace.getState();
  const direction = DIRECTIONS.get(event.key);
  // A focused control keeps its arrow keys, but a clicker's keys always do the same thing.
  const isControls =
    event.key.startsWith('Arrow') && (isTyping(event) || (event.target as Element).matches('input, select'));
  if (document.querySelector('dialog[open]') || event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === 'Escape' && !isTyping(event)) leave();
  if (!direction || isControls || (view !== 'explore' && !(view === 'learn' && lesson))) return;
  event.preventDefault();
  if (view === 'learn') advanceLesson(direction);
  else nudgeFirstSlider(direction);
}

export function PresenterBar() {
  const view = useWorkspace((workspace) => workspace.view);
  useEffect(() => {
    const listening = new AbortController();
    document.documentElement.classList.add('presenting');
    addEventListener('keydown', onKey, { signal: listening.signal });
    // In full screen the browser keeps Escape for itself.
    document.addEventListener('fullscreenchange', () => document.fullscreenElement || leave(), {
      signal: listening.signal,
    });
    return () => {
      listening.abort();
      document.documentElement.classList.remove('presenting');
    };
  }, []);
  return (
    <header className="slim-bar">
      <h1>Lassa Lab</h1>
      <span className="note spacer wide-only">
        {view === 'learn'
          ? '← → or a clicker: back and forward'
          : view === 'explore'
            ? '← → or a clicker: move the first slider'
            : ''}
      </span>
      <button type="button" className="toggle" onClick={leave}>
        Stop presenting
      </button>
    </header>
  );
}
