import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

export interface Size {
  width: number;
  height: number;
  fontSize: number;
}

export function useSize(): [RefObject<HTMLDivElement | null>, Size | null] {
  const element = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size | null>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect, target }]) => {
      if (contentRect.width > 0)
        setSize({
          width: Math.floor(contentRect.width),
          height: Math.floor(contentRect.height),
          fontSize: Number.parseFloat(getComputedStyle(target).fontSize) || 12,
        });
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return [element, size];
}
