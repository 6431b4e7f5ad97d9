'use client';

import { useEffect, useState } from 'react';
import { compare } from './values';

export function Check({ values, label }) {
  const [verdict, setVerdict] = useState('');
  useEffect(() => {
    compare(values).then((result) => setVerdict(`${label}: ${result}`));
  }, [values, label]);
  return <p>{verdict}</p>;
}
