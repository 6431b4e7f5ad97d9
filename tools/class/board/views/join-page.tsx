import type { ReactNode } from 'react';
import { WHAT_IS_SENT } from '../../protocol';
import { Document } from './document';

/** For a learner who opens the join address in a browser. */
export function JoinPage(): ReactNode {
  return (
    <Document title="Join the class" className="narrow">
      <h1>You can reach the board</h1>
      <p>
        This page does not check the class code. To join, take the whole address from your
        instructor, with the code at its end. Run <code>npm start</code> in your workshop, choose{' '}
        <b>Class</b> at the top, and paste it there. In a terminal,{' '}
        <code>npx nx run workshop:join</code> does the same.
      </p>
      <p>{WHAT_IS_SENT}</p>
    </Document>
  );
}
