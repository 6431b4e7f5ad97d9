import type { ReactNode } from 'react';
import type { Step } from '@shared/workspace/steps';
import type { Task } from '../../../steps/tasks';
import { ChangeButton } from './change-button.client';
import { CopyPlace } from './copy-place.client';
import { preferences } from './preferences.server';
import { hrefWith } from './tabs';
import { changeFiles, checkAgain, nextHint, restoreBackup } from './workbench.actions';
import { workshop } from './workshop.server';

const MARKS = { passed: '✓', failed: '✗', checking: '…' };

function stateOf(step: Step, { id }: Task): keyof typeof MARKS {
  const result = workshop.sessions.get(step.number)?.checks?.results.get(id);
  return result ? (result.passed ? 'passed' : 'failed') : 'checking';
}

function Mark({ step, task }: { step: Step; task: Task }): ReactNode {
  const state = stateOf(step, task);
  return (
    <span
      className={`mark ${state}`}
      role="img"
      aria-label={`${task.id} ${state}`}
    >{`${MARKS[state]} ${task.id}`}</span>
  );
}

export function ChecklistSummary({ step, href }: { step: Step; href: string }): ReactNode {
  const tasks = workshop.readTasks(step);
  const states = tasks.map((task) => stateOf(step, task));
  return (
    <a className="summary" href={href}>
      {tasks.map((task) => (
        <Mark key={task.id} step={step} task={task} />
      ))}
      <span className="faint" role="status">
        {states.includes('checking')
          ? 'Checking…'
          : `${states.filter((state) => state === 'passed').length} of ${tasks.length} done`}
      </span>
    </a>
  );
}

export function Checklist({ step, url }: { step: Step; url: URL }): ReactNode {
  const status = workshop.readStatus().find(({ number }) => number === step.number)!;
  const tasks = workshop.readTasks(step);
  const current = tasks.find((_task, index) => status.tasks[index]?.state !== 'passed');
  return (
    <div className="prose">
      <h1 className="small">{`Tasks of step ${step.number}`}</h1>
      {tasks.map((task, index) => (
        <details key={task.id} className="task" open={task === current}>
          <summary>
            <Mark step={step} task={task} /> {task.title}
          </summary>
          <TaskDetails
            step={step}
            task={task}
            url={url}
            hintsUsed={status.tasks[index]?.hintsUsed ?? 0}
          />
        </details>
      ))}
      <h2>The whole step</h2>
      <div className="buttons">
        <form action={checkAgain.bind(null, step.number)}>
          <button>Check again</button>
        </form>
        <ChangeButton
          label="Solve the step"
          change={changeFiles.bind(null, 'solve', step.number, undefined)}
        />
        <ChangeButton
          label="Reset the step"
          change={changeFiles.bind(null, 'reset', step.number, undefined)}
        />
      </div>
      <Backups step={step} />
    </div>
  );
}

function TaskDetails({
  step,
  task,
  url,
  hintsUsed,
}: {
  step: Step;
  task: Task;
  url: URL;
  hintsUsed: number;
}): ReactNode {
  const { failure } = workshop.sessions.get(step.number)?.checks?.results.get(task.id) ?? {};
  const errorPlace = failure?.problem?.place?.startsWith('exercises/')
    ? [failure.problem.place]
    : [];
  const places = failure?.kind === 'todo' ? [] : errorPlace;
  return (
    <>
      {failure && (
        <pre className="failure" tabIndex={0}>
          {workshop.formatFailure(failure)}
        </pre>
      )}
      {[...new Set([...workshop.placesOf(task, step, step.exerciseDir), ...places])].map(
        (place) => (
          <p key={place}>
            <Place place={place} />
          </p>
        ),
      )}
      <ol className="hints" aria-live="polite">
        {task.hints.slice(0, hintsUsed).map((hint) => (
          <li key={hint} dangerouslySetInnerHTML={{ __html: workshop.hint(hint) }} />
        ))}
      </ol>
      <div className="buttons">
        <form action={nextHint.bind(null, step.number, task.id)}>
          <button aria-disabled={hintsUsed >= task.hints.length}>
            {hintsUsed < task.hints.length
              ? `Hint ${hintsUsed + 1} of ${task.hints.length}`
              : 'No more hints'}
          </button>
        </form>
        {!workshop.isPractice(step) && (
          <>
            <a className="button" href={hrefWith(url, { pane: 'diff', task: task.id })}>
              Compare
            </a>
            <ChangeButton
              label={`Solve ${task.id}`}
              change={changeFiles.bind(null, 'solve', step.number, task.id)}
            />
            <ChangeButton
              label={`Reset ${task.id}`}
              change={changeFiles.bind(null, 'reset', step.number, task.id)}
            />
          </>
        )}
      </div>
    </>
  );
}

function Place({ place }: { place: string }): ReactNode {
  const { editor } = preferences();
  if (editor === 'copy') return <CopyPlace place={place} />;
  const name = place.split('/').slice(2).join('/');
  return <a href={workshop.editorLink(editor, place)}>{`Open ${name}`}</a>;
}

function Backups({ step }: { step: Step }): ReactNode {
  const backups = workshop.listBackups(step);
  return (
    <>
      <h2>Backups</h2>
      {backups.length === 0 && (
        <p className="faint">One is made before every solve, reset and restore.</p>
      )}
      {backups.map(({ number, time, before }) => (
        <div key={number} className="buttons">
          <ChangeButton
            label={`Restore backup ${number}`}
            change={restoreBackup.bind(null, step.number, number)}
          />
          <span className="faint">{`${new Date(time).toLocaleString()}, before ${before}`}</span>
        </div>
      ))}
    </>
  );
}
