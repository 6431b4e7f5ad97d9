/** What the review form knows after a submit. A refused review comes back, so that it is not lost. */
export interface ReviewState {
  error?: string;
  draft?: { stars: number; text: string };
}

export type ReviewAction = (previous: ReviewState, form: FormData) => Promise<ReviewState>;
