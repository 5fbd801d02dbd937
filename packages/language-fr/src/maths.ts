import { type MathsLanguage, phraseBook } from "@syntagm/kit";
import { oneOf } from "@syntagm/linguistic";
import { plainSpelling } from "./letters.ts";
import type { Lexicon } from "./lexicon/lexicon.ts";
import { spellOut } from "./rules/acronyms.ts";
import { sayAmount } from "./rules/amounts.ts";
import { fraction, ordinal } from "./rules/number-words.ts";
import { unitName } from "./rules/quantities.ts";
import { saidWords } from "./rules/rule.ts";
import { signName } from "./rules/signs.ts";

const PHRASES = `equals=égale, less_than=inférieur à, greater_than=supérieur à, not_equal_to=différent de,
  less_than_or_equal_to=inférieur ou égal à, greater_than_or_equal_to=supérieur ou égal à, is_approximately=environ égal à,
  is_equivalent_to is_similar_to=équivalent à, is_congruent_to=congru à, is_proportional_to=proportionnel à,
  much_less_than=très inférieur à, much_greater_than=très supérieur à, in=appartient à, not_in=n'appartient pas à,
  is_a_subset_of=inclus dans, is_a_superset_of=contient, is_perpendicular_to=perpendiculaire à, is_parallel_to=parallèle à,
  to:arrow=vers, approaches=tend vers, maps_to=donne, implies=implique, if_and_only_if=si et seulement si, gets=reçoit,
  goes_to_and_from=en équilibre avec, given=sachant, does_not_divide=ne divise pas, therefore=donc, because=car, not=non,
  plus=+, minus=moins, times=fois, divided_by=divisé par, plus_or_minus=+ ou moins, minus_or_plus=moins ou +, union=union,
  intersection=inter, composed_with=rond, direct_sum=somme directe, tensor=tenseur, and=et, or=ou, mod=modulo,
  over over:range=sur, choose=combinaisons de, for_all=pour tout, there_exists=il existe, sine=sinus, cosine=cosinus,
  tangent=tangente, secant=sécante, cosecant=cosécante, cotangent=cotangente, arc_sine=arc sinus, arc_cosine=arc cosinus,
  arc_tangent=arc tangente, hyperbolic_sine=sinus hyperbolique, hyperbolic_cosine=cosinus hyperbolique,
  hyperbolic_tangent=tangente hyperbolique, hyperbolic_cotangent=cotangente hyperbolique, log=logarithme,
  natural_log=logarithme népérien, the_exponential=exponentielle, the_determinant=déterminant, GCD=P G C D, LCM=P P C M,
  the_maximum=maximum, the_minimum=minimum, the_probability=probabilité, the_floor_of=partie entière de,
  the_ceiling_of=partie entière supérieure de, the_supremum=borne supérieure, the_infimum=borne inférieure,
  the_argument=argument, the_dimension=dimension, the_kernel=noyau, the_degree=degré, the_real_part=partie réelle,
  the_imaginary_part=partie imaginaire, the_sum=somme, the_product=produit, the_integral=intégrale,
  the_double_integral=intégrale double, the_triple_integral=intégrale triple, the_contour_integral=intégrale curviligne,
  the_limit=limite, the_upper_limit=limite supérieure, the_lower_limit=limite inférieure, the_union=réunion,
  the_intersection=intersection, infinity=l'infini, partial=D rond, del=nabla, the_empty_set=l'ensemble vide,
  percent=pour cent, degrees=degrés, angle=angle, triangle=triangle, H_bar=H barre, L=L, aleph=aleph, star=étoile,
  dagger=dague, prime=prime, double_prime=seconde, triple_prime=tierce, number=numéro, dot_dot_dot=et cetera,
  alpha=alpha, beta=bêta, gamma=gamma, delta=delta, epsilon=epsilonne, zeta=dzêta, eta=êta, theta=thêta, iota=iota,
  kappa=kappa, lambda=lambda, mu=mu, nu=nu, ksi=ksi, pi=pi, rho=rhô, sigma=sigma, tau=tau, upsilon=upsilonne, phi=phi,
  chi=khi, psi=psi, omega=oméga, squared=au carré, cubed=au cube, transpose=transposée, the_real_numbers=R,
  the_natural_numbers=N, the_integers=Z, the_rational_numbers=Q, the_complex_numbers=C, hat=chapeau, bar=barre,
  tilde=tilde, dot=point, double_dot=point point, check=chevron, vector=vecteur, of of:limits from=de, per=par, sub=indice,
  base=en base, as=quand, to:limit=à, to:ratio=pour, inverse=moins un, to_the_power_of=puissance, factorial=factorielle,
  such_that=tel que, the_set=l'ensemble, the_matrix=matrice, the_norm_of=norme de, the_absolute_value_of=valeur absolue de,
  celsius=celsius, fahrenheit=fahrenheit, the_square_root_of=racine de, the_cube_root_of=racine cubique de`;

/** The French words of formulas. */
export function frenchMaths(lexicon: Lexicon): MathsLanguage {
  return {
    said: saidWords,
    phrase: phraseBook(PHRASES),
    decimalComma: true,
    readsArithmetic: true,
    number(digits) {
      const [whole = "", places = ""] = digits.split(".");
      return sayAmount({ whole, places, mark: "virgule" });
    },
    fraction: (above, below, mixed) => (mixed && below === 2 ? "demi" : fraction(above, below)),
    root: (degree) => `racine ${degree === undefined ? "énième" : ordinal(degree, true)} de`,
    letters: (written) => saidWords(spellOut(written.toLowerCase())),
    words(written) {
      const word = plainSpelling(written) ?? "";
      return saidWords(/[aeiouyà-ÿ]/.test(word) ? word : spellOut(word));
    },
    knows: (word) => lexicon.knows(word),
    isShortWord: oneOf("a y au ce de du en et eu il je la le ma me ne ni on ou sa se si ta te tu un va vu"),
    unit: (symbol, count = "2") => unitName(symbol, Number(count) >= 2),
    sign: signName,
  };
}
