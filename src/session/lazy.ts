/** Computes on first use and keeps the answer. A failed or cancelled try is forgotten, so it can be repeated. */
export function lazy<T>(compute: () => Promise<T>): () => Promise<T> {
  let kept: Promise<T> | null = null;
  return () => {
    kept ??= compute().catch((error: unknown) => {
      kept = null;
      throw error;
    });
    return kept;
  };
}
