import { atStart, chart } from '../chart.js';

export const rules = [
  ...chart(`
    α a   β v b   γ g   δ d   ε e   ζ z   η h   θ th q   ι i   κ k   λ l   μ m
    ν n   ξ ks j   ο o   π p   ρ r   σ/ς s   τ t   υ y u   φ f   χ x ch   ψ ps c   ω w
    ά a'   έ e'   ή h'   ί i'   ό o'   ύ y' u'   ώ w'   ϊ i"   ϋ y" u"   ΐ i"'   ΰ y"' u"'
    ; ?   « <<   » >>
  `),
  // No word is a sigma alone, and one that is cut short keeps its σ.
  ...atStart(chart('σ s')),
  ...chart("σ' s'"),
];
