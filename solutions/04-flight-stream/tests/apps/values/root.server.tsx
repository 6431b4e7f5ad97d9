import { Check } from './check.client';
import { makeValues } from './values';

export default function Root() {
  return (
    <html lang="en">
      <body>
        <Check values={makeValues()} label="Props" />
      </body>
    </html>
  );
}
