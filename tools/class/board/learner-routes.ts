import express, { Router } from 'express';
import { rateLimit } from 'express-rate-limit';
import { joinRequest, LIMITS, plainCode, syncRequest, type SyncReply } from '../protocol';
import type { Classroom } from './classroom';
import { Refusal } from './refusal';
import { isSameSecret } from './secrets';

/** A learner is known by their token alone, so no message can name another learner. */
export function learnerRoutes(classroom: Classroom): Router {
  const limitGuesses = rateLimit({
    windowMs: 60_000,
    limit: LIMITS.wrongCodesPerMinute,
    skipSuccessfulRequests: true,
    requestWasSuccessful: (_request, response) => response.statusCode !== 403,
    message: { refusal: 'Too many wrong codes have come from your address. Wait a minute.' },
    validate: false,
  });

  return Router()
    .use(express.json({ limit: LIMITS.messageBytes, inflate: false }))
    .post('/join', limitGuesses, (request, response) => {
      const { code, name, token } = joinRequest.parse(request.body);
      if (!isSameSecret(plainCode(code), classroom.room.code))
        throw new Refusal(403, 'That is not the code of this class. Check the end of the address.');
      response.json({ name: classroom.join(token, name).record.name });
    })
    .post('/sync', (request, response) => {
      const token = request.get('Authorization')?.replace('Bearer ', '') ?? '';
      const learner = classroom.learnerWith(token);
      if (!learner)
        throw new Refusal(401, 'The board is running another class now. Join with its address.');
      classroom.take(learner, syncRequest.parse(request.body).events);

      const { room, question } = classroom;
      response.json({
        step: room.step,
        timerEndsAt: room.timerEndsAt,
        question: question && {
          id: question.id,
          text: question.text,
          answer: learner.answers.get(question.id),
        },
        isHandRaised: learner.handRaisedAt !== undefined,
        now: Date.now(),
      } satisfies SyncReply);
    });
}
