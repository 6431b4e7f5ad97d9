'use server';

import { z } from 'zod';
import { workshop } from '../workshop.server';

export interface JoinState {
  complaint?: string;
  address?: string;
  name?: string;
}

export async function join(_previous: JoinState, form: FormData): Promise<JoinState> {
  const [address, name] = [String(form.get('address')), String(form.get('name'))];
  try {
    await workshop.joinClass(address, name);
    return {};
  } catch (error) {
    if (workshop.isUsageError(error)) return { complaint: error.message, address, name };
    throw error;
  }
}

export async function leave(): Promise<void> {
  workshop.leaveClass();
}

export async function setHand(isRaised: boolean): Promise<void> {
  workshop.tellClass(() => [{ type: 'hand', isRaised: z.boolean().parse(isRaised) }]);
}

export async function answer(question: string, form: FormData): Promise<void> {
  const text = String(form.get('answer')).trim();
  workshop.tellClass(() => [{ type: 'answer', question, text }]);
}
