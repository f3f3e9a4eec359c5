import { literal, UNKNOWN } from './gaps.js';

const SYMBOLS = new Map(
  `alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ pi π
  rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ
  Omega Ω times × cdot · pm ± le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ equiv ≡ in ∈ infty ∞ to → rightarrow →
  ldots … cdots … dots … circ ∘ sin sin cos cos tan tan log log ln ln exp exp`
    .match(/\S+ \S+/g)!
    .map((pair) => pair.split(' ') as [string, string]),
);
const STYLES =
  /\\(?:math[a-z]+|text[a-z]*|[a-z]+style|operatorname|boldsymbol|left|right|[,;! ])(?![a-z]{2})/g;
const LONGEST_FORMULA = 80;

/** A formula that reads as plain text, such as `E = mc^2` or `\alpha`, stays. One that needs typesetting goes. */
export function formulaText(tex: string): string {
  if (tex.length > LONGEST_FORMULA) return UNKNOWN;
  const text = tex
    .replace(/\\([a-zA-Z]+)/g, (command, name) => SYMBOLS.get(name) ?? command)
    .replace(STYLES, '')
    .replace(/\\[,;! ]/g, '')
    .replace(/([_^])\{([^{}]*[-+ ][^{}]*)\}/g, '$1($2)');
  return text.includes('\\') ? UNKNOWN : literal(text.replace(/[{}]/g, '').replace(/\s+/g, ' ').trim());
}
