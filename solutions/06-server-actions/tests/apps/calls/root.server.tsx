import { Buttons } from './buttons.client';
import { getTotal } from './sums.actions';

export default async function Root() {
  return (
    <html lang="en">
      <body>
        <h1>{`Total ${await getTotal()}`}</h1>
        <Buttons />
      </body>
    </html>
  );
}
