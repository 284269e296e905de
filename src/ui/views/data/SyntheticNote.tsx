import { EXAMPLE, exampleScenario } from '../../../scenario/fit/example';
import { Callout } from '../../controls/Callout';

export function SyntheticNote() {
  const { values } = exampleScenario();
  return (
    <Callout tone="warning">{`Synthetic data, not real cases: Poisson counts from the field-informed Enagi model with seasonal β (size ${values.beta_season_size}, peak on day ${values.beta_season_peak}, sharpness ${values.beta_season_sharpness}) and a reporting fraction of ${EXAMPLE.reporting}.`}</Callout>
  );
}
