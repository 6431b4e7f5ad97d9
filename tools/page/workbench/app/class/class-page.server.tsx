import type { ReactNode } from 'react';
import { WHAT_IS_SENT } from '../../../../class/protocol';
import { workshop } from '../workshop.server';
import { leave } from './class.actions';
import { JoinForm } from './join-form.client';

export function ClassPage(): ReactNode {
  const status = workshop.classStatus();
  return (
    <main className="scroll" tabIndex={0}>
      <title>Class · RSC Workshop</title>
      <div className="prose single">
        <h1>{status ? 'Your class' : 'Join a class'}</h1>
        <p>{WHAT_IS_SENT} You can leave at any time, and the board keeps what it has by then.</p>
        {status && (
          <>
            <p>
              You are in the class at {status.origin}, as <bdi>{status.name}</bdi>.
            </p>
            <form action={leave}>
              <button>Leave the class</button>
            </form>
            <h2>Has the address changed?</h2>
          </>
        )}
        <JoinForm knownName={status?.name} />
        <p className="faint">
          Teaching one? See <a href="/docs/teaching">the guide</a>.
        </p>
      </div>
    </main>
  );
}
