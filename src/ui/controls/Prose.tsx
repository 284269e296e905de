import { memo, useEffect, useId, useState } from 'react';
import { createPortal } from 'react-dom';
import { glossed } from './glossary';
import { Notation } from './Notation';
import './Prose.css';

const TIP_WIDTH = 280;

function Term({ meaning, children }: { meaning: string; children: string }) {
  const id = useId();
  const [anchor, setAnchor] = useState<DOMRect | null>(null);
  const show = ({ currentTarget }: { currentTarget: Element }) => setAnchor(currentTarget.getBoundingClientRect());
  const hide = () => setAnchor(null);
  useEffect(() => {
    if (!anchor) return;
    const listening = new AbortController();
    for (const type of ['scroll', 'keydown'])
      addEventListener(type, () => setAnchor(null), { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [anchor]);
  const place = anchor && {
    width: TIP_WIDTH,
    left: Math.max(8, Math.min(anchor.left, innerWidth - TIP_WIDTH - 8)),
    ...(anchor.bottom > innerHeight - 140 ? { bottom: innerHeight - anchor.top + 6 } : { top: anchor.bottom + 6 }),
  };
  return (
    <>
      <button
        type="button"
        className="term"
        aria-describedby={anchor ? id : undefined}
        onClick={show}
        onFocus={show}
        onPointerEnter={show}
        onBlur={hide}
        onPointerLeave={({ pointerType }) => pointerType !== 'touch' && hide()}
      >
        <Notation>{children}</Notation>
      </button>
      {place &&
        createPortal(
          <span id={id} role="tooltip" className="tip" style={place}>
            {meaning}
          </span>,
          document.querySelector('dialog[open]') ?? document.querySelector('main') ?? document.body,
        )}
    </>
  );
}

/** A sentence whose technical terms explain themselves when pointed at, tapped or focused. */
export const Prose = memo(function Prose({ children }: { children: string }) {
  return glossed(children).map(({ text, meaning }, i) =>
    meaning ? (
      <Term key={i} meaning={meaning}>
        {text}
      </Term>
    ) : (
      <Notation key={i}>{text}</Notation>
    ),
  );
});
