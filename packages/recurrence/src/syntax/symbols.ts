const pairs = (text: string): [string, string][] =>
  text
    .trim()
    .split(/\s+/)
    .map((pair) => [pair.slice(1), pair[0]]);

/** Greek letters by their LaTeX names. */
export const GREEK = new Map(
  pairs(`αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau
    υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega`),
);

/** Other spellings of the symbols and words that the grammar knows. */
export const SPELLINGS = new Map([
  ...GREEK,
  ...pairs(`*· *⋅ *× *∗ *∙ *• *cdot *times *ast /÷ /∕ /⁄ /div -− -– -— -‐ -‑ ^** ^ˆ === =:= =∈ =in =≈ =approx
    ≤<= ≤=< ≤⩽ ≤≦ ≤le ≤leq ≤leqslant ≥>= ≥⩾ ≥≧ ≥ge ≥geq ≥geqslant <lt >gt ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil
    εvarepsilon εeps φvarphi Θϴ ΘƟ ΘӨ OΟ OО ;\\\\ {\\{ }\\}`),
  ['√', 'sqrt'],
  ['∛', 'cbrt'],
  ['ceiling', 'ceil'],
  ['dbinom', 'binom'],
  ['over', '\\over'],
  ['∑', 'Σ'],
  ['Sigma', 'Σ'],
  ...['to', '..', '...', 'dots', 'cdots', 'ldots', '⋯'].map((dots): [string, string] => [dots, '…']),
  ['∀', 'for'],
  ['forall', 'for'],
  ['BigO', 'O'],
  ['bigO', 'O'],
  ['BigTheta', 'Θ'],
  ['THETA', 'Θ'],
  ['BigOmega', 'Ω'],
  ['dfrac', 'frac'],
  ['tfrac', 'frac'],
  ['cfrac', 'frac'],
]);

export const FUNCTIONS = [
  'log',
  'lg',
  'ln',
  'sqrt',
  'cbrt',
  'floor',
  'ceil',
  'sin',
  'cos',
  'exp',
  'pow',
  'frac',
  'binom',
];

/** Words that begin a condition, and words that begin a new clause. */
export const CONDITIONS = ['if', 'for', 'when', 'otherwise', 'else'];
export const CONJUNCTIONS = ['and', 'with', 'where'];

export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
export const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
