import { t } from '../../model/message';
import { formatNumber } from '../../model/numbers';
import { own } from '../../model/values';
import { paperOf } from '../../scenario/scenario';
import { useWorkspace } from '../../store/workspace';
import { Dialog } from '../controls/Dialog';
import { Notation, Sym } from '../controls/Notation';
import { Table } from '../controls/Table';
import { useSetting } from '../hooks/useSetting';

export function ValuesDialog({ onClose }: { onClose(): void }) {
  const { source, preset, sliders } = useSetting();
  const values = useWorkspace(({ scenario }) => scenario.values);
  const paper = paperOf(source);
  const rows = sliders
    .filter(({ group }) => group !== 'seasons')
    .map(({ name, label, mark }) => {
      const entry = own(preset.provenance ?? {}, name);
      const { kind, note } = entry ?? preset.otherValues;
      const showsNote = entry || preset.provenance;
      return {
        key: name,
        cells: [
          <>
            {label} <Sym name={name} />
          </>,
          (own(values, name) ?? mark) === mark
            ? formatNumber(mark, 4)
            : t('preset.changed', '{mark, 4} (you have {value, 4})', { mark, value: values[name] }),
          <>
            <span className={`tag ${kind}`}>{kind === 'paper' ? 'printed' : kind}</span> {showsNote && note}
          </>,
        ],
      };
    });
  return (
    <Dialog title={t('preset.sources', '{preset}: where they come from', { preset: preset.label })} onClose={onClose}>
      {paper && <p className="note">{paper.citation}</p>}
      <p>
        <Notation>{preset.description}</Notation> {!preset.provenance && preset.otherValues.note}
      </p>
      <Table label="The preset’s values" head={['Quantity', 'Value', 'Source']} rows={rows} />
      {preset.id === 'field' && (
        <p className="note">
          Studies are cited as the Pathogen Epidemiology Review Group’s Lassa extraction reports them (epireview, CC0;
          Doohan et al. 2024), unless another source is named.
        </p>
      )}
    </Dialog>
  );
}
