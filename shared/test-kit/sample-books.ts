// Text that each part of a book's page shows, and that no other part does.

export const SALT_ORCHARD = {
  path: '/books/1',
  title: 'The Salt Orchard',
  description: 'Two sisters inherit an orchard',
  bio: 'Kept a lighthouse',
  related: 'Winter Ferry',
  review: 'I missed my stop',
  reviewer: 'Wren',
  rating: '4.0 out of 5',
} as const;

export const WINTER_FERRY = {
  path: '/books/5',
  title: 'Winter Ferry',
  review: 'Just the thing for a wet afternoon',
} as const;
