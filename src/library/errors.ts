import { InputError } from '../model/errors';
import type { ErrorCode } from './api';

/** An `InputError` without its inner description, which is no part of the contract. */
export class LassaLabError extends Error {
  override readonly name = 'LassaLabError';

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

export async function withPublicErrors<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? new LassaLabError(error.code, error.message) : error;
  }
}
