import type { ReactNode } from 'react';
import type { Classroom } from '../classroom';

export function RoomHeading({
  classroom: { room, syllabus },
}: {
  classroom: Classroom;
}): ReactNode {
  const title = syllabus.find(({ number }) => number === room.step)?.title;
  return <h1>{`We are on step ${room.step} · ${title}`}</h1>;
}

export function JoinLine({ addresses }: { addresses: string[] }): ReactNode {
  return (
    <p className="join">
      Join at <b>{addresses.join(' or ')}</b>
    </p>
  );
}
