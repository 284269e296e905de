import { InputError } from '../../model/errors';
import { msg } from '../../model/message';

const SVG = 'http://www.w3.org/2000/svg';
const FONT = 'Helvetica, Arial, sans-serif';
const MARGIN = 20;
const LINE = 18;
const PNG_SCALE = 3;
const STYLES = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-opacity',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'opacity',
  'font-size',
  'font-style',
  'font-weight',
  'text-anchor',
];

function element(tag: string, attributes: Record<string, string | number>, text?: string): SVGElement {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  // XML has no way to write most control characters.
  if (text) made.textContent = text.replace(/\p{Cc}/gu, ' ');
  return made;
}

/** A copy that needs no style sheet: what the page's CSS decided is written on each element. */
function standalone(source: SVGElement): SVGElement {
  const copy = source.cloneNode(true) as SVGElement;
  const originals = [source, ...source.querySelectorAll('*')];
  [copy, ...copy.querySelectorAll('*')].forEach((target, i) => {
    const style = getComputedStyle(originals[i]);
    if (target.classList.contains('screen-only')) target.remove();
    for (const name of ['class', 'style', 'tabindex']) target.removeAttribute(name);
    for (const name of STYLES) target.setAttribute(name, style.getPropertyValue(name));
  });
  return copy;
}

function wrap(text: string, width: number, measure: (text: string) => number): string[] {
  const lines = [''];
  for (const word of text.split(' ')) {
    if (lines.at(-1) && measure(`${lines.at(-1)} ${word}`) > width) lines.push(word);
    else lines[lines.length - 1] = `${lines.at(-1)} ${word}`.trim();
  }
  return lines;
}

/** The words that a picture needs when it travels without the page. */
interface Titles {
  title: string;
  yTitle: string | undefined;
  caption: string;
}

function compose(figure: HTMLElement, { title, yTitle, caption }: Titles): SVGElement {
  const plot = figure.querySelector<SVGSVGElement>('.plot svg, svg.diagram');
  if (!plot) throw new InputError(msg('chart.nothingToExport', 'There is no chart here to export.'), 'not-applicable');
  const { width, height } = plot.getBoundingClientRect();
  const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  ruler.font = `13px ${FONT}`;
  const measure = (text: string) => ruler.measureText(text).width;

  const parts = [element('text', { x: MARGIN, y: MARGIN + 12, 'font-size': 17, 'font-weight': 'bold' }, title)];
  let [x, y] = [MARGIN, MARGIN + 36];
  for (const entry of figure.querySelectorAll('.legend > :not([aria-pressed="false"])')) {
    const swatch = entry.querySelector('svg') as SVGSVGElement;
    const label = entry.textContent?.trim() ?? '';
    const indent = Number(swatch.getAttribute('width')) + 5;
    if (x > MARGIN && x + indent + measure(label) > MARGIN + width) [x, y] = [MARGIN, y + LINE];
    const mark = standalone(swatch);
    mark.setAttribute('x', String(x));
    mark.setAttribute('y', String(y - 9));
    parts.push(mark, element('text', { x: x + indent, y }, label));
    x += indent + measure(label) + 18;
  }
  const drawing = standalone(plot);
  const yLines = yTitle ? wrap(yTitle, height, measure) : [];
  const left = MARGIN + yLines.length * LINE;
  yLines.forEach((line, i) => {
    const transform = `translate(${MARGIN + (i + 0.6) * LINE},${y + height / 2}) rotate(-90)`;
    parts.push(element('text', { transform, 'text-anchor': 'middle', fill: '#444444' }, line));
  });
  for (const [name, value] of Object.entries({ x: left, y: y + 10, width, height }))
    drawing.setAttribute(name, String(value));
  y += height + 10;
  const lines = wrap(caption, width, measure).map((line, i) =>
    element('text', { x: MARGIN, y: y + (i + 1.2) * LINE, fill: '#444444' }, line),
  );
  const [across, down] = [Math.ceil(left + width + MARGIN), Math.ceil(y + lines.length * LINE + MARGIN)];
  const image = element('svg', {
    width: across,
    height: down,
    viewBox: `0 0 ${across} ${down}`,
    'font-family': FONT,
    'font-size': 13,
  });
  image.append(
    element('title', {}, title),
    element('rect', { width: across, height: down, fill: '#ffffff' }),
    ...parts,
    drawing,
    ...lines,
  );
  return image;
}

const nextFrame = () => new Promise(requestAnimationFrame);

/** The figure as SVG text: in light colours and at one size, whatever the theme and the screen. */
export async function figureToSvg(figure: HTMLElement, titles: Titles): Promise<string> {
  figure.classList.add('exporting');
  try {
    // Measuring, Recharts' layout and the curves each take a frame to follow the new size.
    for (let frame = 0; frame < 8; frame++) await nextFrame();
    return new XMLSerializer().serializeToString(compose(figure, titles));
  } finally {
    figure.classList.remove('exporting');
  }
}

export async function svgToPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: PNG_SCALE * image.width,
    height: PNG_SCALE * image.height,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) =>
      png
        ? resolve(png)
        : reject(
            new InputError(
              msg('chart.cannotDraw', 'This browser could not draw the picture. Try SVG.'),
              'not-applicable',
            ),
          ),
    ),
  );
}
