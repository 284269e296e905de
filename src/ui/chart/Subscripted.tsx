import { splitSubscripts } from '../controls/Notation';

/** The content of an SVG text element, with real subscripts. */
export function Subscripted({ text }: { text: string }) {
  return splitSubscripts(text).map((part, i) => (
    <tspan
      key={i}
      fontSize={i % 3 === 2 ? '75%' : undefined}
      dy={i % 3 === 2 ? 3 : i % 3 === 0 && i > 0 ? -3 : undefined}
    >
      {part}
    </tspan>
  ));
}
