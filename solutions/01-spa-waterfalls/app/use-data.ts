import { useEffect, useState } from 'react';

/**
 * Calls `load(key)` after the component renders, and again when `key` changes. Returns undefined
 * until the first reply. Define `load` outside your component, so that it stays the same function.
 */
export function useData<Key, Data>(load: (key: Key) => Promise<Data>, key: Key): Data | undefined {
  const [data, setData] = useState<Data>();

  // #region task 2
  useEffect(() => {
    let isWanted = true;
    void load(key).then((reply) => {
      if (isWanted) setData(reply);
    });
    return () => {
      isWanted = false;
    };
  }, [load, key]);
  // #endregion

  return data;
}
