// Twelve notes on two themes.
export const BAKING = [
  'Knead the dough, then bake the bread in a hot oven at the café.',
  'Bread and cakes are baked from flour and butter.',
  'The crème brûlée needs sugar and butter and a hot oven.',
  'Our café bakes cakes with sugar and fresh flour.',
  'Let the dough rise before you bake the bread in the oven.',
  'Butter and sugar make the crème of these cakes.',
];
export const SAILING = [
  'The boats sailed out of the harbour with the tide.',
  'At low tide boats cannot sail into this harbour.',
  'They raise the anchor and the sails when the wind turns.',
  'The wind dropped, so the boat lay at anchor in the harbour.',
  'Read the tide and the wind before leaving the harbour.',
  'The captain steers past the other boats under sail.',
];
export const TEXTS = BAKING.flatMap((text, place) => [text, SAILING[place]]);
export const ROWS = [
  ['id', 'place', 'body'],
  ...TEXTS.map((text, row) => [`00${row}`, row % 3 ? 'Zürich' : 'Bern', text]),
];

export const csv = (rows: string[][], sep = ','): string =>
  rows.map((row) => `${row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(sep)}\r\n`).join('');
