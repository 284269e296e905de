import { DormandPrince } from './dormandPrince';
import { Rosenbrock } from './rosenbrock';
import type { OdeSystem } from './system';

/** What one run of a system leaves for the next: its generated steppers, and a guess at how much room to make. */
class Toolkit {
  expectedSteps = 64;
  private explicit: DormandPrince | undefined;
  private implicit: Rosenbrock | undefined;

  constructor(private readonly system: OdeSystem) {}

  get dormandPrince(): DormandPrince {
    this.explicit ??= new DormandPrince(this.system);
    return this.explicit;
  }

  get rosenbrock(): Rosenbrock {
    this.implicit ??= new Rosenbrock(this.system);
    return this.implicit;
  }
}

const toolkits = new WeakMap<OdeSystem, Toolkit>();

export function toolkitFor(system: OdeSystem): Toolkit {
  if (!toolkits.has(system)) toolkits.set(system, new Toolkit(system));
  return toolkits.get(system) as Toolkit;
}
