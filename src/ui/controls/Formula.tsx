import { useState } from 'react';
import { t } from '../../model/message';
import { CopyField } from './CopyField';
import { IconButton } from './Icon';
import { Scrollable } from './Table';
import { Tex } from './Tex';
import './Formula.css';

export function CopyLatex({ tex, label }: { tex: string; label: string }) {
  const [tried, setTried] = useState<{ tex: string; isCopied: boolean } | null>(null);
  async function copy() {
    try {
      await navigator.clipboard.writeText(tex);
      setTried({ tex, isCopied: true });
    } catch {
      setTried({ tex, isCopied: false });
    }
  }
  const isCopied = tried?.tex === tex ? tried.isCopied : null;
  return (
    <>
      <IconButton
        icon={isCopied ? 'check' : 'copy'}
        label={
          isCopied
            ? t('copy.latexDone', 'Copied as LaTeX: {label}', { label })
            : t('copy.latex', 'Copy as LaTeX: {label}', { label })
        }
        onClick={copy}
      />
      {isCopied === false && <CopyField label={label} text={tex} />}
    </>
  );
}

/** A displayed formula that can be copied as LaTeX. Heavy, as `Tex` is. */
export function Formula({ tex, label }: { tex: string; label: string }) {
  return (
    <div className="formula">
      <Scrollable label={t('formula.region', 'Formula: {label}', { label })}>
        <Tex>{`\\displaystyle ${tex}`}</Tex>
      </Scrollable>
      <CopyLatex tex={tex} label={label} />
    </div>
  );
}
