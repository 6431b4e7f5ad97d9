import type { ReactNode } from 'react';
import type { Classroom } from '../classroom';
import type { TaskWork } from '../learner';
import { counted } from './text';

const MARKS = { passed: '✓', failed: '✗', untouched: '·' };

interface Props {
  classroom: Classroom;
  shownStep: string;
}

export function LearnerGrid({ classroom: { syllabus, present }, shownStep }: Props): ReactNode {
  const tasks = syllabus.find(({ number }) => number === shownStep)?.tasks ?? [];
  return (
    <table>
      <caption>{`${counted(present.length, 'learner')}. ✓ passes, ✗ fails, · not edited or not checked`}</caption>
      <thead>
        <tr>
          <th>Name</th>
          <th>Now on</th>
          {tasks.map(({ id, title }) => (
            <th key={id} title={title}>
              {id}
            </th>
          ))}
          <th>Passed in all</th>
        </tr>
      </thead>
      <tbody>
        {present.map((learner) => (
          <tr key={learner.record.id}>
            <th scope="row">
              <bdi>{learner.record.name}</bdi>
            </th>
            <td>{learner.currentTask}</td>
            {tasks.map(({ id }) => (
              <Cell key={id} id={id} work={learner.tasks.get(id)} />
            ))}
            <td>{learner.passedCount}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Cell({ id, work }: { id: string; work?: TaskWork }): ReactNode {
  const { state = 'untouched', hints = 0, test } = work ?? {};
  return (
    <td className={state} title={state === 'failed' ? test : undefined}>
      <span role="img" aria-label={`${id} ${state}`}>
        {MARKS[state]}
      </span>
      {hints > 0 && <small>{counted(hints, 'hint')}</small>}
    </td>
  );
}
