export const secret = 'the key to the till';
