import type { ClassEvent } from '../protocol';
import type { ClassLink } from './class-link';
import { currentClass } from './membership';
import { readOutbox } from './outbox';

export interface ClassStatus extends Pick<ClassLink, 'room' | 'fault'> {
  name: string;
  origin: string;
}

/** The board's last news, with what the learner has done since. Undefined outside a class. */
export function classStatus({ room, fault }: ClassLink): ClassStatus | undefined {
  const membership = currentClass();
  if (!membership) return undefined;
  const status = { name: membership.name, origin: membership.origin, fault };
  const waiting = readOutbox(membership).map(({ event }) => event);
  return { ...status, room: waiting.reduce(foresee, room) };
}

function foresee(room: ClassLink['room'], event: ClassEvent): ClassLink['room'] {
  if (room && event.type === 'hand') return { ...room, isHandRaised: event.isRaised };
  if (event.type === 'answer' && room?.question?.id === event.question)
    return { ...room, question: { ...room.question, answer: event.text } };
  return room;
}
