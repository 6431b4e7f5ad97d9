export const MAX_LENGTH = 500;

export interface CommentState {
  error?: string;
  /** What was refused, so that the form can show it again. */
  draft?: { name: string; text: string };
}
