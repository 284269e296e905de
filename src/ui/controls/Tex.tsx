import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useLayoutEffect, useRef } from 'react';

/** Heavy: import it only from code that is loaded on demand. */
export function Tex({ children }: { children: string }) {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!holder.current) return;
    try {
      katex.render(children, holder.current, { trust: false, strict: 'ignore' });
    } catch {
      holder.current.textContent = 'This is too deeply nested to typeset.';
    }
  }, [children]);
  return <span ref={holder} className="tex" />;
}
