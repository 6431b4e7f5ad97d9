import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Question } from '../../steps/lessons';
import { LIMITS, type ClassEvent, type SentEvent } from '../protocol';
import { Learner } from './learner';
import type { Records, Room } from './records';
import { Refusal } from './refusal';
import { digest } from './secrets';
import type { SyllabusStep } from './syllabus';

/** A class as it is now. Each change is written to the records first. */
export class Classroom extends EventEmitter<{ change: [] }> {
  room: Room;
  #learners = new Map<string, Learner>();

  constructor(
    private readonly records: Records,
    readonly syllabus: SyllabusStep[],
  ) {
    super();
    this.setMaxListeners(0);
    this.room = records.readRoom();
    for (const record of records.readLearners()) {
      const learner = new Learner(record, syllabus);
      for (const { event, time } of records.readEvents(record.id)) learner.apply(event, time);
      this.#learners.set(record.tokenHash, learner);
    }
  }

  /** Those who have left too, in the order of joining. */
  get everyone(): Learner[] {
    return [...this.#learners.values()];
  }

  get present(): Learner[] {
    return this.everyone.filter(({ isPresent }) => isPresent);
  }

  get question(): Question | undefined {
    const questions = this.syllabus.flatMap((step) => step.questions);
    return questions.find(({ id }) => id === this.room.question);
  }

  learnerWith(token: string): Learner | undefined {
    return this.#learners.get(digest(token));
  }

  set(changes: Partial<Room>): void {
    this.records.writeRoom({ ...this.room, ...changes });
    Object.assign(this.room, changes);
    this.emit('change');
  }

  join(token: string, wantedName: string): Learner {
    const known = this.learnerWith(token);
    if (!known && this.#learners.size >= LIMITS.learners)
      throw new Refusal(409, `This class is full: it takes ${LIMITS.learners} learners.`);

    const taken = this.everyone.filter((each) => each !== known).map(({ record }) => record.name);
    let name = wantedName;
    for (let count = 2; taken.includes(name); count++) name = `${wantedName} (${count})`;

    const id = known?.record.id ?? this.#learners.size + 1;
    const record = { id, tokenHash: digest(token), name };
    this.records.writeLearner(record);
    const learner = Object.assign(known ?? new Learner(record, this.syllabus), { record });
    this.#learners.set(record.tokenHash, learner);
    this.emit('change');
    return learner;
  }

  take(learner: Learner, events: SentEvent[]): void {
    if (events.length === 0) return;
    if (learner.eventCount + events.length > LIMITS.eventsPerLearner)
      throw new Refusal(409, `The board keeps ${LIMITS.eventsPerLearner} events for a learner.`);

    const now = Date.now();
    const timed = events.map(({ id, ageMs, event }) => ({ id, event, time: now - ageMs }));
    for (const { event, time } of this.records.addEvents(learner.record.id, timed))
      learner.apply(event, time);
    this.emit('change');
  }

  /** For what the instructor does on a learner's behalf. */
  takeFor(learnerId: number, event: ClassEvent): void {
    const learner = this.present.find(({ record }) => record.id === learnerId);
    if (learner) this.take(learner, [{ id: randomUUID(), ageMs: 0, event }]);
  }
}
