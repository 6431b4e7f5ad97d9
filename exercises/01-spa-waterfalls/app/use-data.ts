import { useEffect, useState } from 'react';

/**
 * Calls `load(key)` after the component renders, and again when `key` changes. Returns undefined
 * until the first reply. Define `load` outside your component, so that it stays the same function.
 */
export function useData<Key, Data>(load: (key: Key) => Promise<Data>, key: Key): Data | undefined {
  const [data, setData] = useState<Data>();

  // #region task 2
  // TODO 01.2: Ignore a reply that arrives after `key` has changed.
  useEffect(() => {
    void load(key).then(setData);
  }, [load, key]);
  // #endregion

  return data;
}
