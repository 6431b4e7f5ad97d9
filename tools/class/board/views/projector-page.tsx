import type { ReactNode } from 'react';
import type { Classroom } from '../classroom';
import type { Panels } from '../send-panels';
import { Answers } from './answers';
import { Document } from './document';
import { JoinLine, RoomHeading } from './room-heading';

/** No name is in these, so none reaches the projector's browser. */
export function projectorPanels(classroom: Classroom): Panels {
  return {
    heading: <RoomHeading classroom={classroom} />,
    progress: <Progress classroom={classroom} />,
    // Held back at first, so that the quick do not answer for the rest.
    answers: <Answers classroom={classroom} showsAnswers={classroom.room.isRevealed === true} />,
  };
}

function Progress({ classroom: { room, syllabus, present } }: { classroom: Classroom }): ReactNode {
  const tasks = syllabus.find(({ number }) => number === room.step)?.tasks ?? [];
  return tasks.map(({ id, title }) => {
    const states = present.map((learner) => learner.tasks.get(id)?.state);
    const passed = states.filter((state) => state === 'passed').length;
    const usedSolve = states.filter((state) => state === 'used-solve').length;
    return (
      <label key={id} className="bar">
        <span>{`${id} ${title}`}</span>
        <progress value={passed} max={Math.max(present.length, 1)} />
        <span>
          {`${passed} of ${present.length}`}
          {usedSolve > 0 && <small>{`+ ${usedSolve} with solve`}</small>}
        </span>
      </label>
    );
  });
}

interface Props {
  base: string;
  joinAddresses: string[];
  panels: Panels;
}

export function ProjectorPage({ base, joinAddresses, panels }: Props): ReactNode {
  return (
    <Document title="The room" className="projector" events={`${base}/events`}>
      <header>
        <div id="heading">{panels.heading}</div>
        <p id="timer" role="timer" />
      </header>
      <JoinLine addresses={joinAddresses} />
      <div id="answers" className="card">
        {panels.answers}
      </div>
      <div id="progress" className="card">
        {panels.progress}
      </div>
    </Document>
  );
}
