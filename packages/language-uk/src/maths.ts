import { type MathsLanguage, phraseBook } from "@syntagm/kit";
import { plainSpelling } from "./letters.ts";
import { countedForm, fraction, ordinal } from "./rules/number-words.ts";
import { sayPlainNumber } from "./rules/quantities.ts";
import { saidWords } from "./rules/rule.ts";
import { signName } from "./rules/say-as.ts";
import { units } from "./rules/units.ts";

const PHRASES = `equals=дорівнює, less_than=менше ніж, greater_than=більше ніж, not_equal_to=не дорівнює,
  less_than_or_equal_to=не більше ніж, greater_than_or_equal_to=не менше ніж, is_approximately=приблизно дорівнює,
  is_equivalent_to=тотожно дорівнює, is_similar_to=еквівалентно, is_congruent_to=конгруентно, is_proportional_to=пропорційно,
  much_less_than=набагато менше ніж, much_greater_than=набагато більше ніж, in=належить, not_in=не належить,
  is_a_subset_of=міститься в, is_a_superset_of=мі́стить, is_perpendicular_to=перпендикулярно до, is_parallel_to=паралельно до,
  to:arrow=у, approaches=прямує до, maps_to=переходить у, implies therefore=отже, if_and_only_if=тоді й лише тоді коли,
  gets=отримує, goes_to_and_from=у рівновазі з, given=за умови, does_not_divide=не ді́лить, because=оскільки, not=не,
  plus=плюс, minus=мінус, times=помножити на, divided_by over=поділити на, plus_or_minus=плюс мінус, minus_or_plus=мінус плюс,
  union the_union=об'єднання, intersection the_intersection=пере́тин, composed_with=у композиції з, direct_sum=пряма́ су́ма,
  tensor=тензорно на, and=і, or=або, mod=за модулем, over:range choose=по, for_all=для всіх, there_exists=існує, sine=синус,
  cosine=косинус, tangent=тангенс, secant=секанс, cosecant=косеканс, cotangent=котангенс, arc_sine=арксинус,
  arc_cosine=арккосинус, arc_tangent=арктангенс, hyperbolic_sine=гіперболічний синус, hyperbolic_cosine=гіперболічний косинус,
  hyperbolic_tangent=гіперболічний тангенс, hyperbolic_cotangent=гіперболічний котангенс, log=логарифм,
  natural_log=натуральний логарифм, the_exponential=експонента, the_determinant=визначник, GCD=найбільший спільний дільник,
  LCM=найменше спільне кратне, the_maximum=максимум, the_minimum=мінімум, the_probability=імовірність,
  the_floor_of=ці́ла частина, the_ceiling_of=стеля, the_supremum=супре́мум, the_infimum=і́нфімум, the_argument=аргумент,
  the_dimension=розмірність, the_kernel=ядро, the_degree=сте́пінь, the_real_part=дійсна частина,
  the_imaginary_part=уявна частина, the_sum=су́ма, the_product=до́буток, the_integral=інтеграл,
  the_double_integral=подвійний інтеграл, the_triple_integral=потрійний інтеграл, the_contour_integral=інтеграл по контуру,
  the_limit=границя, the_upper_limit=верхня границя, the_lower_limit=нижня границя, infinity=нескінченність, partial=де́,
  del=на́бла, the_empty_set=порожня множина́, percent=відсотків, degrees=градусів, angle=кут, triangle=трикутник,
  H_bar=а́ш з ри́скою, L=е́ль, aleph=а́леф, star=зірочка, dagger=хрестик, prime=штрих, double_prime=два штрихи́,
  triple_prime=три штрихи́, number=номер, dot_dot_dot=і так далі, alpha=альфа, beta=бе́та, gamma=гамма, delta=дельта,
  epsilon=е́псилон, zeta=дзе́та, eta=е́та, theta=те́та, iota=йо́та, kappa=ка́ппа, lambda=ля́мбда, mu=мю́, nu=ню́, ksi=ксі́, pi=пі,
  rho=ро́, sigma=си́гма, tau=та́у, upsilon=і́псилон, phi=фі́, chi=хі́, psi=псі́, omega=омега, squared=у квадраті, cubed=у ку́бі,
  transpose=транспонована, the_real_numbers=е́р, the_natural_numbers=е́н, the_integers=зе́т, the_rational_numbers=ку́,
  the_complex_numbers=це́, hat=з дашко́м, bar=з ри́скою, tilde=з тильдою, dot=з крапкою, double_dot=з двома кра́пками,
  check=з галочкою, vector=вектор, of of:limits from=від, per=на, sub=з індексом, base=за основою, as=коли,
  to:limit to:ratio=до, inverse=у сте́пені мінус один, to_the_power_of=у сте́пені, factorial=факторіал, such_that=таких що,
  the_set=множина́, the_matrix=ма́триця, the_norm_of=норма, the_absolute_value_of=модуль, celsius=це́льсія,
  fahrenheit=фаренге́йта, the_square_root_of=корінь із, the_cube_root_of=кубічний корінь із`;

/** In formulas, Latin letters have their Latin and French names, and not the English ones of initialisms. */
const LETTER_NAMES = "а́ бе́ це́ де́ е́ е́ф же́ а́ш і́ жі́ ка́ е́ль е́м е́н о́ пе́ ку́ е́р е́с те́ у́ ве́ ду́бль_ве́ і́кс і́грек зе́т";

/** The Ukrainian words of formulas. */
export function ukrainianMaths(readLatin: (written: string) => string): MathsLanguage {
  const nouns = units();
  const nameOf = (letter: string) => LETTER_NAMES.split(" ")[letter.charCodeAt(0) - 97]!.replace("_", " ");
  return {
    said: saidWords,
    phrase: phraseBook(PHRASES),
    decimalComma: true,
    readsArithmetic: true,
    number: sayPlainNumber,
    fraction: (above, below) => fraction(above, below),
    root: (degree) => `корінь ${degree === undefined ? "е́нного" : ordinal(degree, "masculine", "genitive")} сте́пеня із`,
    letters: (written) => saidWords(Array.from(written.toLowerCase(), nameOf).join(" ")),
    words: (written) => saidWords(plainSpelling(written) ?? readLatin(written)),
    knows: (word) => word.length > 3,
    isShortWord: () => false,
    unit(symbol, count = "5") {
      const noun = Object.hasOwn(nouns, symbol) ? nouns[symbol] : undefined;
      return noun && (count.includes(".") ? noun[4] : countedForm(Number(count), noun, "nominative"));
    },
    sign: signName,
  };
}
