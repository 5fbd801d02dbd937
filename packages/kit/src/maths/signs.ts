// The vocabulary of formulas, by the part that each sign, TeX command or name plays. An entry is one or more keys with
// commas between them, a space and the name of a phrase. A key with no backslash also matches the command of that name.
// A phrase is named by its English words. Where those have two senses, a colon and the sense follow.
import type { MathToken } from "./tokens.ts";

const ROLES = {
  /** Makes a statement of the terms on its two sides. */
  relation: String.raw`
=,==,===,\coloneqq,≔,\triangleq,\doteq equals; <,\lt less than; >,\gt greater than; ≠,!=,!==,\ne,\neq not equal to
≤,<=,⩽,\le,\leq,\leqq,\leqslant less than or equal to; ≥,>=,⩾,\ge,\geq,\geqq,\geqslant greater than or equal to
≈,≃,\approx,\simeq is approximately; ≡,\equiv is equivalent to; ≅,\cong is congruent to; ∼,\sim is similar to
∝,\propto is proportional to; ≪,\ll much less than; ≫,\gg much greater than; ∈,\in in; ∉,\notin not in
⊂,⊆,\subset,\subsetneq,\subseteq is a subset of; ⊃,⊇,\supset,\supseteq is a superset of; ⊥,\perp is perpendicular to
∥,\parallel is parallel to; →,->,\to,\rightarrow,\longrightarrow,⟶,\xrightarrow to:arrow; \approaches approaches; ↦,\mapsto,\longmapsto maps to
⇒,⟹,=>,\Rightarrow,\implies,\Longrightarrow implies; ⇔,\iff,⟺,\Leftrightarrow,\Longleftrightarrow if and only if; ←,\leftarrow,\gets gets
↔,⇌,\leftrightarrow,\rightleftharpoons goes to and from; ∣,\mid given; ∤,\nmid does not divide; ∴,\therefore therefore; \because because; \not not`,
  /** Makes a term of the terms on its two sides. */
  operator: String.raw`
+ plus; -,−,– minus; *,×,·,⋅,∗,\times,\cdot,\ast,\bullet,\centerdot times; /,÷,\div divided by; ±,+/-,\pm plus or minus; ∓,\mp minus or plus
∪,\cup union; ∩,\cap intersection; ∖,\setminus,\smallsetminus,\backslash minus; ∘,\circ composed with; ⊕,\oplus direct sum; ⊗,\otimes tensor
∧,\land,\wedge and; ∨,\lor,\vee or; ¬,\neg,\lnot not; \bmod,\mod,\pmod mod; \over over; \choose choose; ∀,\forall for all
∃,\exists there exists`,
  /** Takes an argument, with or without brackets. */
  function: String.raw`
sin sine; cos cosine; tan tangent; \sec secant; csc cosecant; \cot cotangent; arcsin,asin arc sine; arccos,acos arc cosine
arctan,atan arc tangent; sinh hyperbolic sine; cosh hyperbolic cosine; tanh hyperbolic tangent; log log; ln natural log
exp the exponential; \det the determinant; gcd GCD; lcm LCM; \max the maximum; \min the minimum; \Pr the probability
⌊,\lfloor the floor of; ⌈,\lceil the ceiling of; \sup the supremum; \inf the infimum; \arg the argument; \dim the dimension
\ker the kernel; \deg the degree; \Re the real part; \Im the imaginary part; \lg log; \coth hyperbolic cotangent`,
  /** Takes limits below and above it. */
  large: String.raw`
∑,\sum the sum; ∏,\prod the product; ∫,\int the integral; ∬,\iint the double integral; ∭,\iiint the triple integral
∮,\oint the contour integral; lim the limit; ⋃,\bigcup the union; ⋂,\bigcap the intersection; ⨁,\bigoplus direct sum
\limsup the upper limit; \liminf the lower limit`,
  /** Stands by itself. A key that starts with "^" is a power with a name, and one with "set:" a letter of \mathbb. */
  term: String.raw`
∞,\infty infinity; π,pi pi; ∂,\partial partial; ∇,\nabla del; ∅,\emptyset,\varnothing the empty set; %,\% percent
°,\degree degrees; \angle,∠ angle; \triangle triangle; ℏ,\hbar H bar; ℓ,\ell L; ℵ,\aleph aleph; \star star; \dagger dagger; \prime prime; \& and; \# number
...,…,⋯,⋮,⋱,\ldots,\dots,\cdots,\vdots,\ddots,\dotsb,\dotsc,\dotsm dot dot dot; α alpha; β beta; γ,Γ gamma; δ,Δ delta; ε,\varepsilon epsilon
θ,Θ,\vartheta theta; λ lambda; μ mu; ρ rho; σ,Σ sigma; τ tau; φ,\varphi phi; ω,Ω omega; \alpha alpha; \beta beta
\gamma,\Gamma gamma; \delta,\Delta delta; ϵ,\epsilon epsilon; ζ,\zeta zeta; η,\eta eta; ι,\iota iota; υ,Υ,\upsilon,\Upsilon upsilon; \theta,\Theta theta; κ,\kappa kappa
Λ,\lambda,\Lambda lambda; µ,\mu mu; ν,\nu nu; ξ,Ξ,\xi,\Xi ksi; Π,\Pi,\varpi pi; \rho,\varrho rho; \sigma,\Sigma sigma; \tau tau; ϕ,Φ,\phi,\Phi phi
χ,\chi chi; ψ,Ψ,\psi,\Psi psi; \omega,\Omega omega; ^2 squared; ^3 cubed; ^\circ,^° degrees; ^\prime,^′ prime; ^T,^\top,^\intercal transpose
^*,^∗,^\ast star; ^\dagger dagger; ^+ plus; ^- minus; ℝ,set:R the real numbers; ℕ,set:N the natural numbers; ℤ,set:Z the integers
ℚ,set:Q the rational numbers; ℂ,set:C the complex numbers`,
  /** Marks its argument, which is said where the underscore is. */
  accent: String.raw`
\hat,\widehat _hat; \bar,\overline _bar; \tilde,\widetilde _tilde; \dot _dot; \check _check; \ddot _double dot; \vec,\overrightarrow vector_`,
  /** Its argument is words or a unit. */
  text: String.raw`\text,\textbf,\textit,\textrm,\texttt,\mbox,\mathrm,\operatorname,\ce,\textsf,\textnormal,\hbox,\emph`,
  /** Its argument is read as if it stood alone. */
  font: String.raw`\mathbf,\mathit,\mathcal,\mathbb,\mathsf,\mathfrak,\boldsymbol,\bm,\boxed,\underline,\cancel,\underbrace,\overbrace
\mathscr,\mathop,\mathbin,\mathrel,\mathord,\mathtt,\pmb,\substack,\bcancel,\smash`,
  /** Only lays the formula out. */
  silent: String.raw`
\left,\right,\big,\Big,\bigg,\Bigg,\bigl,\bigr,\Bigl,\Bigr,\displaystyle,\textstyle,\limits,\nonumber,\notag,\hline
⌋,⌉,⟨,⟩,\rfloor,\rceil,\langle,\rangle,\bf,\rm,\it,\cal,\scriptstyle,\scriptscriptstyle,\nolimits,\middle
\biggl,\biggr,\Biggl,\Biggr,\bigm,\Bigm,\enspace,\thinspace,\mathstrut,\strut`,
  /** Neither it nor its argument is said. */
  skip: String.raw`\label,\tag,\color,\textcolor,\hspace,\vspace,\phantom,\vphantom,\hphantom,\pagecolor`,
};

/** The part that a sign, a command or a name plays in a formula. */
export type Role = keyof typeof ROLES;

/** What a token is, and the name of the phrase that it says. */
export interface Meaning {
  readonly role: Role;
  readonly phrase: string;
}

let meanings: ReadonlyMap<string, Meaning> | undefined;

/** Every meaning, by its keys. */
export function vocabulary(): ReadonlyMap<string, Meaning> {
  meanings ??= new Map<string, Meaning>([
    ...Object.entries(ROLES).flatMap(([role, list]) =>
      list
        .trim()
        .split(/; |\n/)
        .flatMap((entry) => {
          const [keys = "", ...words] = entry.split(" ");
          return keys.split(",").map((key) => [key, { role: role as Role, phrase: words.join(" ") }] as const);
        }),
    ),
    ...Array.from(" ,;:!>", (space) => [`\\${space}`, { role: "silent", phrase: "" }] as const),
    ...["\\quad", "\\qquad", "\\colon"].map((gap) => [gap, { role: "operator", phrase: "," }] as const),
  ]);
  return meanings;
}

/** What a token is and says, if that is known. A function has the same name with and without a backslash. */
export function meaningOf(token: MathToken | undefined): Meaning | undefined {
  if (!token || token.kind === "number" || token.kind === "letter") return undefined;
  return vocabulary().get(token.text) ?? (token.kind === "command" ? vocabulary().get(token.text.slice(1)) : undefined);
}

/** Whether a token stands between two terms. */
export function isInfix(token: MathToken | undefined): boolean {
  const role = meaningOf(token)?.role;
  return role === "relation" || role === "operator";
}
