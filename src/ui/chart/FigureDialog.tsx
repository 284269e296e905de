import { captionOf } from '../../formats/describe';
import { formatMessage, t } from '../../model/message';
import { formatNumber } from '../../model/numbers';
import { useWorkspace } from '../../store/workspace';
import { Dialog } from '../controls/Dialog';
import { Notation } from '../controls/Notation';
import { Table } from '../controls/Table';
import { useAttempt } from '../controls/useAttempt';
import { download, fileStem } from '../files';
import { figureToSvg, svgToPng } from './chartImage';
import type { FigureData } from './figureData';
import './FigureDialog.css';

export function FigureDialog({
  figure,
  title,
  yTitle,
  data,
  onClose,
}: {
  figure: HTMLElement;
  title: string;
  yTitle: string | undefined;
  data: FigureData;
  onClose(): void;
}) {
  const [attempt, fault] = useAttempt();
  async function save(format: 'svg' | 'png') {
    const svg = await figureToSvg(figure, {
      title,
      yTitle,
      caption: formatMessage(captionOf(useWorkspace.getState())),
    });
    download(
      `${fileStem(title)}.${format}`,
      format === 'svg' ? svg : await svgToPng(svg),
      format === 'svg' ? 'image/svg+xml' : 'image/png',
    );
  }
  const cell = (value: string | number) =>
    typeof value === 'string' ? <Notation>{value}</Notation> : Number.isNaN(value) ? '' : formatNumber(value, 4);
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="row">
        <button type="button" onClick={() => attempt(() => save('svg'))}>
          Download SVG
        </button>
        <button type="button" onClick={() => attempt(() => save('png'))}>
          Download PNG
        </button>
        <span className="note">With axes, legend and a caption.</span>
      </div>
      {fault}
      <p>
        <Notation>{figure.querySelector('[role="img"]')?.getAttribute('aria-label') ?? ''}</Notation>
      </p>
      <Table
        numeric
        label={t('chart.data', 'Data of {title}', { title })}
        exact={[data.head, ...data.rows]}
        head={data.head.map(cell)}
        rows={data.rows.map((cells, i) => ({ key: String(i), cells: cells.map(cell) }))}
      />
    </Dialog>
  );
}
