import { Caller, Counter } from './caller.client';

async function topLevel() {
  'use server';
  return 'top level';
}

export default function Root() {
  const secret = { code: 'hunter2', since: new Date('2020-12-21') };
  const actions = { topLevel, declared };

  async function declared(suffix) {
    'use server';
    return `${secret.code.length} ${secret.since.getUTCFullYear()} ${setLater} ${await topLevel()} ${suffix}`;
  }
  const setLater = 'later';
  const step = 5;

  return (
    <html lang="en">
      <body>
        <Caller actions={actions} />
        <Counter
          action={async (count) => {
            'use server';
            return count + step;
          }}
        />
      </body>
    </html>
  );
}
