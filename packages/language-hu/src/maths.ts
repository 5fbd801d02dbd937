import { type MathsLanguage, phraseBook } from "@syntagm/kit";
import { oneOf } from "@syntagm/linguistic";
import { plainSpelling } from "./letters.ts";
import { decimal, fraction, ordinal } from "./rules/number-words.ts";
import { unitName } from "./rules/quantities.ts";
import { saidWords, spellOut } from "./rules/rule.ts";
import { signName } from "./rules/words.ts";

/** Hungarian would put suffixes on the terms. These are the words of dictation, which leave the terms as they are. */
const PHRASES = `equals=egyenlő, less_than=kisebb mint, greater_than=nagyobb mint, not_equal_to=nem egyenlő,
  less_than_or_equal_to=kisebb vagy egyenlő mint, greater_than_or_equal_to=nagyobb vagy egyenlő mint,
  is_approximately=közelítőleg, is_equivalent_to=azonosan egyenlő, is_similar_to=hasonló, is_congruent_to=kongruens,
  is_proportional_to=arányos, much_less_than=sokkal kisebb mint, much_greater_than=sokkal nagyobb mint, in=eleme,
  not_in=nem eleme, is_a_subset_of=részhalmaza, is_a_superset_of=tartalmazza, is_perpendicular_to=merőleges,
  is_parallel_to=párhuzamos, to:arrow maps_to=nyíl, approaches=tart, implies therefore=tehát,
  if_and_only_if=akkor és csak akkor ha, gets=legyen, goes_to_and_from=oda vissza, given=feltéve hogy,
  does_not_divide=nem osztója, because=mert, not=nem, plus=plusz, minus=mínusz, times=szorozva, divided_by=osztva,
  over per=per, plus_or_minus=plusz mínusz, minus_or_plus=mínusz plusz, union the_union=unió,
  intersection the_intersection=metszet, composed_with=kör, direct_sum=direkt összeg, tensor=tenzor, and=és, or=vagy,
  mod=moduló, choose=alatt, for_all=minden, there_exists=létezik, sine=szinusz, cosine=koszinusz, tangent=tangens,
  secant=szekáns, cosecant=koszekáns, cotangent=kotangens, arc_sine=arkusz szinusz, arc_cosine=arkusz koszinusz,
  arc_tangent=arkusz tangens, hyperbolic_sine=szinusz hiperbolikusz, hyperbolic_cosine=koszinusz hiperbolikusz,
  hyperbolic_tangent=tangens hiperbolikusz, hyperbolic_cotangent=kotangens hiperbolikusz, log=logaritmus,
  natural_log=természetes logaritmus, the_exponential=exponenciális, the_determinant=determináns,
  GCD=legnagyobb közös osztó, LCM=legkisebb közös többszörös, the_maximum=maximum, the_minimum=minimum,
  the_probability=valószínűség, the_floor_of=alsó egészrész, the_ceiling_of=felső egészrész, the_supremum=szuprémum,
  the_infimum=infimum, the_argument=argumentum, the_dimension=dimenzió, the_kernel=magtér, the_degree=fokszám,
  the_real_part=valós rész, the_imaginary_part=képzetes rész, the_sum=szumma, the_product=produktum, the_integral=integrál,
  the_double_integral=kettős integrál, the_triple_integral=hármas integrál, the_contour_integral=körintegrál,
  the_limit=limesz, the_upper_limit=limesz szuperior, the_lower_limit=limesz inferior, infinity=végtelen,
  partial=parciális, del=nabla, the_empty_set=üres halmaz, percent=százalék, degrees=fok, angle=szög, triangle=háromszög,
  H_bar=H vonás, L=L, aleph=alef, star=csillag, dagger=kereszt, prime=vessző, double_prime=két vessző,
  triple_prime=három vessző, number=szám, dot_dot_dot=és így tovább, alpha=alfa, beta=béta, gamma=gamma, delta=delta,
  epsilon=epszilon, zeta=zéta, eta=éta, theta=téta, iota=ióta, kappa=kappa, lambda=lambda, mu=mű, nu=nű, ksi=kszí, pi=pí,
  rho=ró, sigma=szigma, tau=tau, upsilon=üpszilon, phi=fí, chi=khí, psi=pszí, omega=ómega, squared=négyzet, cubed=köb,
  transpose=transzponált, the_real_numbers=R, the_natural_numbers=N, the_integers=Z, the_rational_numbers=Q,
  the_complex_numbers=C, hat=kalap, bar=felülvonás, tilde=hullám, dot=pont, double_dot=két pont, check=pipa, vector=vektor,
  of of:limits=,, sub=index, base=alapja, as over:range=ahol, from=alsó határ, to:limit=felső határ, to:ratio=aránylik,
  inverse=inverz, to_the_power_of=a kitevőben, factorial=faktoriális, such_that=ahol, the_set=halmaz, the_matrix=mátrix,
  the_norm_of=norma, the_absolute_value_of=abszolút érték, celsius=celsius, fahrenheit=fahrenheit,
  the_square_root_of=gyök, the_cube_root_of=köbgyök`;

/** The Hungarian words of formulas. */
export function hungarianMaths(): MathsLanguage {
  return {
    said: saidWords,
    phrase: phraseBook(PHRASES),
    decimalComma: true,
    readsArithmetic: true,
    number: (digits) => decimal(digits.split(".")[0]!, digits.split(".")[1]),
    fraction: (above, below) => fraction(above, below),
    root: (degree) => `${degree === undefined ? "ennedik" : ordinal(degree)} gyök`,
    letters: (written) => saidWords(spellOut(written.toLowerCase())),
    words: (written) => saidWords(plainSpelling(written) ?? ""),
    knows: (word) => word.length > 3 || /[aeiou]/.test(word.slice(1)),
    isShortWord: oneOf("a A s az Az be de el ez ha is ki le ma mi ne se te ti"),
    unit: unitName,
    sign: signName,
  };
}
