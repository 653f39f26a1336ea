/** The values that have an order of their own. */
export type Comparable = number | bigint | string;

/** Negative if `a` comes first, positive if `b` does, and anything else for a tie. */
export type Compare<T = unknown> = (a: T, b: T) => number;

/** How elements of type `T` are ordered. */
export interface OrderOptions<T, Key = T> {
  /** What to order by, in place of the element. It is called once for each element. */
  readonly key?: (element: T) => Key;
  /** Orders the elements, or their keys if there is a `key`. */
  readonly compare?: Compare<Key>;
  /** What becomes of an element or key that is NaN. By default it is refused. */
  readonly nan?: 'refuse' | 'omit';
}

/** What elements with no order of their own need. */
export type ExplicitOrder<T, Key> = { readonly compare: Compare<Key> } | { readonly key: (element: T) => Comparable };

/** A typed array's own kind, and a plain array for anything else. */
export type SameKind<Values extends ArrayLike<unknown>> = Values extends ArrayBufferView ? Values : Values[number][];

/** Numbers and bigints by value, strings by code unit. */
export const ascending: Compare = (a, b) => ((a as number) < (b as number) ? -1 : +((a as number) > (b as number)));
