export { multiplyAdd, multiplyAddMinPlus, multiplyAddSingles } from '../common/multiply-add';
export { multiplyAddResidues } from './residues';
export { schemeOnDoubles, schemeOnSingles, SIGNS } from './schemes';
export { countSmallDoubles, countSmallSingles } from './survey';
