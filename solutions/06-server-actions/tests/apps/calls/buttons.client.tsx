'use client';

import { useState } from 'react';
import fail, { add, echo } from './sums.actions';

export function Buttons() {
  const [outcome, setOutcome] = useState('');
  async function call(action) {
    try {
      setOutcome((window.outcome = `Returned ${await action()}`));
    } catch (error) {
      setOutcome(`Threw ${error.message}`);
    }
  }
  return (
    <>
      <button onClick={() => call(() => add(new Set([2, 3]), new Date('2020-12-21')))}>Add</button>
      <button onClick={() => call(fail)}>Fail</button>
      <button onClick={() => echo(<b>The same element</b>).then(setOutcome)}>Echo</button>
      <p>{outcome}</p>
    </>
  );
}
