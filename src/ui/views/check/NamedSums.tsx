import type { Formulas } from '../../../analysis/reproduction/formulas';
import type { Expr } from '../../../model/expr';
import { t } from '../../../model/message';
import { CopyLatex } from '../../controls/Formula';
import { Scrollable } from '../../controls/Table';
import { Tex } from '../../controls/Tex';
import { sumsTex } from './formulaTex';

/** “where k₁ = σ + μ”, for the names that `usedBy` has. */
export function NamedSums({ formulas, usedBy, label }: { formulas: Formulas; usedBy: readonly Expr[]; label: string }) {
  const lines = sumsTex(formulas, usedBy);
  if (lines.length === 0) return null;
  return (
    <div className="formula">
      <Scrollable label={t('working.sums', 'Named sums: {label}', { label })}>
        <div className="formulas">
          <span className="note">where</span>
          {lines.map((line) => (
            <Tex key={line}>{line}</Tex>
          ))}
        </div>
      </Scrollable>
      <CopyLatex tex={lines.join(',\\quad ')} label={t('working.sumsOf', 'the named sums of {label}', { label })} />
    </div>
  );
}
