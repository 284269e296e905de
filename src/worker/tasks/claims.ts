import { checkClaims } from '../../scenario/claims';

export const claimTasks = { claims: checkClaims };
