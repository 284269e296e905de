import { describe, expect, it } from 'vitest';
import { Cursor } from '../../../src/formats/notations/cursor';

describe('a cursor', () => {
  it('reads the end past the last token, and remembers that token', () => {
    const cursor = new Cursor(['a', 'b'], 'end');
    expect([cursor.peek(1), cursor.peek(2)]).toEqual(['b', 'end']);
    cursor.advance(5);
    expect(cursor.done).toBe(true);
    expect(cursor.next()).toBe('end');
    expect(cursor.previous).toBe('b');
  });

  it('reads what is put back first, in its order', () => {
    const cursor = new Cursor(['macro', 'c'], 'end');
    cursor.next();
    cursor.putBack(['a', 'b']);
    expect(cursor.remaining()).toEqual(['a', 'b', 'c']);
  });
});
