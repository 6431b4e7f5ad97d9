import Greeting, { Counter, 'odd-name' as OddName } from './widgets.client';

export default function Root() {
  return (
    <html lang="en">
      <body>
        <Greeting />
        <Counter start={41} />
        <OddName />
      </body>
    </html>
  );
}
