import type { ReactNode } from 'react';

/** The inputs of a review form, named `stars` and `text`. The props are their default values. */
export function ReviewFields({
  stars = 5,
  text = '',
}: {
  stars?: number;
  text?: string;
}): ReactNode {
  return (
    <>
      <fieldset>
        <legend>Stars</legend>
        {[1, 2, 3, 4, 5].map((value) => (
          <label key={value}>
            <input type="radio" name="stars" value={value} defaultChecked={value === stars} />
            {value}
          </label>
        ))}
      </fieldset>
      <textarea
        name="text"
        aria-label="Your review"
        placeholder="What did you think?"
        rows={3}
        defaultValue={text}
      />
    </>
  );
}
