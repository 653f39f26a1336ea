export { multiplyAdd, multiplyAddMinPlus, multiplyAddSingles } from '../shared/multiply-add';
export { multiplyAddResidues } from './residues';
