// Every post here is invented.

export const POSTS: [slug: string, title: string, published: string, body: string][] = [
  [
    'why-we-wrap-by-hand',
    'Why we wrap by hand',
    '2024-03-02',
    'A machine would be quicker, but it would not notice a **bent corner**.\n\n## What you need\n\n- Brown paper\n- String\n- A patient queue',
  ],
  [
    'the-flood-shelf',
    'The flood shelf',
    '2024-06-18',
    'Twice a year the sea comes in as far as *Poetry*.\n\nSo the lowest shelf holds only books that nobody has asked for since the last time.',
  ],
  [
    'reading-on-ferries',
    'Reading on ferries',
    '2024-10-07',
    'The crossing takes forty minutes. That is **two chapters**, or one if the water is rough.',
  ],
];
