import { useEffect } from 'react';
import type { Workspace } from '../formats/workspace';
import { thumbStore } from '../store/thumb';
import type { LookAhead } from '../worker/lookAhead';

/** Has `lookAhead` follow whichever slider is under the pointer. `inputOf` must keep its identity between renders. */
export function useLookAhead<Api, Input, Output>(
  lookAhead: LookAhead<Api, Input, Output>,
  inputOf: (workspace: Workspace) => Input,
): void {
  useEffect(() => {
    const unsubscribe = thumbStore.subscribe(({ thumb }) =>
      lookAhead.follow(thumb && { ...thumb, inputAt: (step) => inputOf(thumb.inputAt(step)) }),
    );
    return () => {
      unsubscribe();
      lookAhead.forget();
    };
  }, [lookAhead, inputOf]);
}
