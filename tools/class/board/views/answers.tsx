import type { ReactNode } from 'react';
import type { Classroom } from '../classroom';
import { answersTo } from '../insights';
import { OwnMarkdown } from './text';

interface Props {
  classroom: Classroom;
  /** Otherwise it says only how many have answered. */
  showsAnswers: boolean;
}

export function Answers({ classroom: { question, present }, showsAnswers }: Props): ReactNode {
  if (!question) return null;
  const answers = answersTo(question.id, present);
  const total = answers.reduce((sum, { count }) => sum + count, 0);
  return (
    <>
      <p>
        <b>
          <OwnMarkdown source={question.text} />
        </b>
        <small>{`${total} of ${present.length} have answered`}</small>
      </p>
      {showsAnswers && (
        <ul>
          {answers.map(({ item, count }) => (
            <li key={item}>
              <bdi>{item}</bdi>
              <small>{`× ${count}`}</small>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
