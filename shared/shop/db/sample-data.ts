// Every book, author, reader and review here is invented.

export const AUTHORS: [name: string, bio: string][] = [
  [
    'Maren Oakhollow',
    'Kept a lighthouse for nine winters and has written about weather ever since.',
  ],
  ['Tobias Quillfeather', 'A retired clock mender who plots his mysteries on graph paper.'],
  ['Inés Valdemora', 'Writes about far planets from a flat above a laundry.'],
  ['Kofi Brightwater', 'Cook, gardener and collector of other people’s grandmothers’ recipes.'],
];

type SampleBook = [authorId: number, title: string, genre: string, blurb: string];

export const BOOKS: SampleBook[] = [
  [
    1,
    'The Salt Orchard',
    'Fiction',
    'Two sisters inherit an orchard that the sea takes back, one row each year.',
  ],
  [
    2,
    'A Clock for the Drowned',
    'Mystery',
    'The harbour clock stops at ten past four, a day before anyone is missing.',
  ],
  [
    3,
    'Slow Light',
    'Science fiction',
    'A courier arrives with a letter that is three hundred years late.',
  ],
  [4, 'Bread and Weather', 'Cookery', 'Sixty loaves, sorted by what the sky is doing.'],
  [
    1,
    'Winter Ferry',
    'Fiction',
    'Eleven strangers, one crossing, and a captain who will not say where to.',
  ],
  [2, 'The Ninth Stair', 'Mystery', 'The plans show eight stairs. Every witness counted nine.'],
  [
    3,
    'Moons for Sale',
    'Science fiction',
    'An estate agent finds that her cheapest listing already has tenants.',
  ],
  [4, 'One Pot, Long Evening', 'Cookery', 'Suppers that look after themselves while you read.'],
  [1, 'Letters to the Tide', 'Fiction', 'A postman answers the mail that nobody claims.'],
  [2, 'Murder at Low Water', 'Mystery', 'The only footprints lead out of the sea.'],
  [
    3,
    'The Quiet Engine',
    'Science fiction',
    'On a ship that has hummed for six generations, the hum stops.',
  ],
  [
    4,
    'Café at the End of the Line',
    'Cookery',
    'Cakes and soups from a station with two trains a day.',
  ],
];

export function describeBook(title: string, genre: string, blurb: string): string {
  return [
    `**${blurb}**`,
    `*${title}* is the book we press on anyone who lingers at the ${genre.toLowerCase()} shelf.`,
    '- Sewn paperback, with a ribbon\n- Printed on recycled paper',
  ].join('\n\n');
}

/** The first reader is whoever has not signed in. */
export const READERS: string[] = ['Guest', 'Wren', 'Odalys', 'Bram', 'Yuzuki'];

export const REVIEWS: [stars: number, text: string][] = [
  [5, 'I missed my stop, and then the next one.'],
  [3, 'Slow to start, but the last chapter pays for it.'],
  [4, 'Lent it to a friend. I do not expect it back.'],
  [5, 'Finished it on Sunday and began again on Monday.'],
  [2, 'Lovely sentences, though I wanted more to happen.'],
  [4, 'Just the thing for a wet afternoon.'],
  [4, 'Odd in all the right places.'],
];

export const DELIVERY_NOTE = 'We wrap every order by hand and post it **within two days**.\n';
