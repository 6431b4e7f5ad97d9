import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Question } from '../../steps/lessons';
import { LIMITS, type ClassEvent, type SentEvent } from '../protocol';
import { Batches } from './batches';
import { Learner } from './learner';
import type { Records, Room } from './records';
import { Refusal } from './refusal';
import { digest } from './secrets';
import type { SyllabusStep } from './syllabus';

/** A class as it is now. Each change is written to the records first. */
export class Classroom extends EventEmitter<{ change: [] }> {
  room: Room;
  /** For the changes that learners ask for, which come many at once. */
  readonly batches = new Batches((work) => this.#inOneCommit(work));
  #learners = new Map<string, Learner>();
  #isAheadOfRecords = false;

  constructor(
    private readonly records: Records,
    readonly syllabus: SyllabusStep[],
  ) {
    super();
    this.setMaxListeners(0);
    this.room = records.readRoom();
    this.#readLearners();
  }

  #readLearners(): void {
    const learners = new Map<string, Learner>();
    for (const record of this.records.readLearners()) {
      const learner = new Learner(record, this.syllabus);
      for (const { event, time } of this.records.readEvents(record.id)) learner.apply(event, time);
      learners.set(record.tokenHash, learner);
    }
    this.#learners = learners;
  }

  /** What a failed commit held is sent again, so it is forgotten first, or it would count twice. */
  #inOneCommit(work: () => void): void {
    if (this.#isAheadOfRecords) this.#readLearners();
    this.#isAheadOfRecords = true;
    this.records.inOneCommit(work);
    this.#isAheadOfRecords = false;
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
