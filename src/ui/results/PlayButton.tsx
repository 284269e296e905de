import { useEffect, useState } from 'react';
import type { ShownUnit } from '../../model/timeUnit';
import { usePointer } from '../../store/pointer';
import { Icon, IconButton } from '../controls/Icon';
import { atTime } from '../time';

const DURATION_MS = 12_000;
/** With reduced motion, time moves in this many jumps. */
const CALM_JUMPS = 8;

const stop = () => usePointer.setState({ playhead: null });

/** Runs time forward on every chart and the diagram together. */
export function PlayButton({ from, to, unit }: { from: number; to: number; unit: ShownUnit | null }) {
  const [isPlaying, setPlaying] = useState(false);
  const playhead = usePointer((pointer) => pointer.playhead);
  useEffect(() => stop, []);
  useEffect(() => {
    if (!isPlaying) return;
    const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    const already = Math.max(0, ((usePointer.getState().playhead ?? from) - from) / (to - from));
    const started = performance.now();
    let frame = requestAnimationFrame(function tick() {
      const share = already + (performance.now() - started) / DURATION_MS;
      usePointer.setState({
        playhead:
          share >= 1 ? null : from + (to - from) * (isCalm ? Math.floor(share * CALM_JUMPS) / CALM_JUMPS : share),
      });
      if (share >= 1) setPlaying(false);
      else frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [isPlaying, from, to]);
  return (
    <>
      {playhead !== null && <span className="note clock">{atTime(playhead, unit)}</span>}
      <button type="button" className="toggle play" onClick={() => setPlaying(!isPlaying)}>
        <Icon name={isPlaying ? 'pause' : 'play'} /> {isPlaying ? 'Pause' : 'Play'}
      </button>
      {playhead !== null && !isPlaying && <IconButton icon="close" label="Show the whole run" onClick={stop} />}
    </>
  );
}
