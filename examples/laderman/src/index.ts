import { definePlugin } from '@divconq/core';
import { bilinearAlgorithm } from '@divconq/matrix';

/**
 * Laderman's scheme (1976). Each line is one product: the signs with which the nine blocks of A form its left factor,
 * those of B its right factor, and the blocks of C that it is added to. Blocks run row by row.
 */
const PRODUCTS = [
  ['+++ --. .--', '... .+. ...', '.+. ... ...'],
  ['+.. -.. ...', '.-. .+. ...', '... ++. ...'],
  ['... .+. ...', '-+. +-- -.+', '... +.. ...'],
  ['-.. ++. ...', '+-. .+. ...', '.+. ++. ...'],
  ['... ++. ...', '-+. ... ...', '.+. .+. ...'],
  ['+.. ... ...', '+.. ... ...', '+++ ++. +.+'],
  ['-.. ... ++.', '+.- ..+ ...', '..+ ... +.+'],
  ['-.. ... +..', '..+ ..- ...', '... ... +.+'],
  ['... ... ++.', '-.+ ... ...', '..+ ... ..+'],
  ['+++ .-- --.', '... ..+ ...', '..+ ... ...'],
  ['... ... .+.', '-.+ +-- -+.', '... ... +..'],
  ['..- ... .++', '... .+. +-.', '.+. ... ++.'],
  ['..+ ... ..-', '... .+. .-.', '... ... ++.'],
  ['..+ ... ...', '... ... +..', '+++ +.+ ++.'],
  ['... ... .++', '... ... -+.', '.+. ... .+.'],
  ['..- .++ ...', '... ..+ +.-', '..+ +.+ ...'],
  ['..+ ..- ...', '... ..+ ..-', '... +.+ ...'],
  ['... .++ ...', '... ... -.+', '..+ ..+ ...'],
  ['.+. ... ...', '... +.. ...', '+.. ... ...'],
  ['... ..+ ...', '... ... .+.', '... .+. ...'],
  ['... +.. ...', '..+ ... ...', '... ..+ ...'],
  ['... ... +..', '.+. ... ...', '... ... .+.'],
  ['... ... ..+', '... ... ..+', '... ... ..+'],
];

const table = (column: number): number[][] =>
  PRODUCTS.map((product) => Array.from(product[column].replaceAll(' ', ''), (sign) => '-.+'.indexOf(sign) - 1));

/** A 3×3 block product in 23 multiplications instead of 27, so n^log₃23 ≈ n^2.854 in all. */
export const laderman = bilinearAlgorithm({
  name: 'laderman',
  shape: [3, 3, 3],
  u: table(0),
  v: table(1),
  w: table(2),
});

export default definePlugin({ name: 'divconq-laderman', algorithms: [laderman] });
