// The vocabulary of formulas, by the part that each sign, TeX command or name plays. An entry is one or more keys with
// commas between them, a space and the words. A key with no backslash also matches the command of that name.

const ROLES = {
  /** Makes a statement of the terms on its two sides. */
  relation: String.raw`
=,==,===,\coloneqq equals; <,\lt less than; >,\gt greater than; ≠,!=,!==,\ne,\neq not equal to
≤,<=,\le,\leq,\leqslant less than or equal to; ≥,>=,\ge,\geq,\geqslant greater than or equal to
≈,\approx,\simeq is approximately; ≡,\equiv is equivalent to; ≅,\cong is congruent to; \sim is similar to
∝,\propto is proportional to; \ll much less than; \gg much greater than; ∈,\in in; ∉,\notin not in
⊂,⊆,\subset,\subseteq is a subset of; \supset,\supseteq is a superset of; ⊥,\perp is perpendicular to
∥,\parallel is parallel to; →,->,\to,\rightarrow,\longrightarrow to; \approaches approaches; \mapsto maps to
⇒,=>,\Rightarrow,\implies,\Longrightarrow implies; ⇔,\iff,\Leftrightarrow if and only if; \leftarrow,\gets gets
\leftrightarrow,\rightleftharpoons goes to and from; \mid given; \therefore therefore; \because because; \not not`,
  /** Makes a term of the terms on its two sides. */
  operator: String.raw`
+ plus; -,−,– minus; *,×,·,⋅,∗,\times,\cdot,\ast times; /,÷,\div divided by; ±,+/-,\pm plus or minus; \mp minus or plus
∪,\cup union; ∩,\cap intersection; \setminus minus; \circ composed with; \oplus direct sum; \otimes tensor
\land,\wedge and; \lor,\vee or; \neg,\lnot not; \bmod,\mod,\pmod mod; \over over; \choose choose; \forall for all
\exists there exists`,
  /** Takes an argument, with or without brackets. */
  function: String.raw`
sin sine; cos cosine; tan tangent; \sec secant; csc cosecant; \cot cotangent; arcsin,asin arc sine; arccos,acos arc cosine
arctan,atan arc tangent; sinh hyperbolic sine; cosh hyperbolic cosine; tanh hyperbolic tangent; log log; ln natural log
exp the exponential; \det the determinant; gcd GCD; lcm LCM; \max the maximum; \min the minimum; \Pr the probability
\lfloor the floor of; \lceil the ceiling of`,
  /** Takes limits below and above it. */
  large: String.raw`
∑,\sum the sum; ∏,\prod the product; ∫,\int the integral; \iint the double integral; \iiint the triple integral
\oint the contour integral; lim the limit; \bigcup the union; \bigcap the intersection`,
  /** Stands by itself. A key that starts with "^" is a power with a name, and one with "set:" a letter of \mathbb. */
  term: String.raw`
∞,\infty infinity; π,pi pi; ∂,\partial partial; ∇,\nabla del; ∅,\emptyset,\varnothing the empty set; %,\% percent
°,\degree degrees; \angle,∠ angle; \triangle triangle; \hbar H bar; \ell L; \prime prime; \& and; \# number
...,…,\ldots,\dots,\cdots,\vdots dot dot dot; α alpha; β beta; γ,Γ gamma; δ,Δ delta; ε,\varepsilon epsilon
θ,Θ,\vartheta theta; λ lambda; μ mu; ρ rho; σ,Σ sigma; τ tau; φ,\varphi phi; ω,Ω omega; \alpha alpha; \beta beta
\gamma,\Gamma gamma; \delta,\Delta delta; \epsilon epsilon; \zeta zeta; \eta eta; \theta,\Theta theta; \kappa kappa
\lambda,\Lambda lambda; \mu mu; \nu nu; \xi,\Xi ksi; \Pi pi; \rho rho; \sigma,\Sigma sigma; \tau tau; \phi,\Phi phi
\chi chi; \psi,\Psi psi; \omega,\Omega omega; ^2 squared; ^3 cubed; ^\circ,^° degrees; ^\prime prime; ^T,^\top transpose
^*,^\ast star; ^\dagger dagger; ^+ plus; ^- minus; set:R the real numbers; set:N the natural numbers; set:Z the integers
set:Q the rational numbers; set:C the complex numbers`,
  /** Marks its argument, which is said where the underscore is. */
  accent: String.raw`
\hat,\widehat _hat; \bar,\overline _bar; \tilde,\widetilde _tilde; \dot _dot; \ddot _double dot; \vec,\overrightarrow vector_`,
  /** Its argument is words or a unit. */
  text: String.raw`\text,\textbf,\textit,\textrm,\texttt,\mbox,\mathrm,\operatorname,\ce`,
  /** Its argument is read as if it stood alone. */
  font: String.raw`\mathbf,\mathit,\mathcal,\mathbb,\mathsf,\mathfrak,\boldsymbol,\bm,\boxed,\underline,\cancel,\underbrace,\overbrace`,
  /** Only lays the formula out. */
  silent: String.raw`
\left,\right,\big,\Big,\bigg,\Bigg,\bigl,\bigr,\Bigl,\Bigr,\displaystyle,\textstyle,\limits,\nonumber,\notag,\hline
\rfloor,\rceil,\langle,\rangle,\bf,\rm`,
  /** Neither it nor its argument is said. */
  skip: String.raw`\label,\tag,\color,\textcolor,\hspace,\vspace,\phantom`,
};

/** The rows of the table that `meaningOf` reads: a key, and its role and words. */
export function mathsRows(): [string, string][] {
  const rows = Object.entries(ROLES).flatMap(([role, list]) =>
    list
      .trim()
      .split(/; |\n/)
      .flatMap((entry) => {
        const [keys = "", ...words] = entry.split(" ");
        return keys.split(",").map((key): [string, string] => [key, [role, ...words].join(" ")]);
      }),
  );
  const thinSpaces = [..." ,;:!"].map((sign): [string, string] => [`\\${sign}`, "silent"]);
  return [...rows, ...thinSpaces, ["\\quad", "operator ,"], ["\\qquad", "operator ,"]];
}
