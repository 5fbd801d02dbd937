import { createRequire } from "node:module";
import { plainSpelling } from "../../src/letters.ts";
import { asOrdinal, numberWords } from "../../src/rules/number-words.ts";

/** A unit, and after a slash its plural if that does not just add "s". Keys of three letters or more match any case. */
export const unit = `
mm millimeter; cm centimeter; m meter; km kilometer; kms kilometer; nm nanometer; µm micrometer; μm micrometer; mi mile
ft foot/feet; yd yard; yds yard; ′ foot/feet; ″ inch/inches; ha hectare; mg milligram; g gram; kg kilogram; kgs kilogram
Kg kilogram; KG kilogram; KM kilometer; µg microgram; μg microgram; mcg microgram; lb pound; lbs pound; oz ounce
ml milliliter; mL milliliter; dL deciliter; dl deciliter; cl centiliter; l liter; L liter; gal gallon; qt quart
tsp teaspoon; tbsp tablespoon; ns nanosecond; µs microsecond; μs microsecond; ms millisecond; s second; sec second
secs second; min minute; mins minute; h hour; hr hour; hrs hour; wk week; wks week; mo month; mos month; yr year
yrs year; yo year old/year old; mph mile per hour/miles per hour; kph kilometer per hour/kilometers per hour
kmh kilometer per hour/kilometers per hour; mpg mile per gallon/miles per gallon; rpm RPM/RPM; bpm beat per minute/beats per minute
fps frame per second/frames per second; ppm part per million/parts per million; psi PSI/PSI; dpi DPI/DPI; px pixel
pts point; pt point; pct percent/percent; bps basis point; kB kilobyte; KB kilobyte; kb kilobyte; MB megabyte; mb megabyte
GB gigabyte; gb gigabyte; TB terabyte; tb terabyte; PB petabyte; Mb megabit; Gb gigabit; kib kibibyte; mib mebibyte
gib gibibyte; kbps kilobit per second/kilobits per second; mbps megabit per second/megabits per second
gbps gigabit per second/gigabits per second; Hz hertz/hertz; hz hertz/hertz; khz kilohertz/kilohertz; mhz megahertz/megahertz
ghz gigahertz/gigahertz; W watt; kW kilowatt; kw kilowatt; MW megawatt; GW gigawatt; mW milliwatt; Wh watt hour
kwh kilowatt hour; mwh megawatt hour; gwh gigawatt hour; twh terawatt hour; V volt; kV kilovolt; mV millivolt
mA milliamp; mah milliamp hour; Ω ohm; kΩ kilo ohm; kJ kilojoule; cal calorie; kcal kilocalorie; hp horsepower/horsepower
dB decibel; Pa pascal; kpa kilopascal; mpa megapascal; hpa hectopascal; atm atmosphere; Nm newton meter; mol mole
mmol millimole; mmhg millimeter of mercury/millimeters of mercury; MP megapixel; cc CC/CC; ¢ cent; ‰ per mille/per mille
° degree; º degree; °C degree celsius/degrees celsius; °F degree fahrenheit/degrees fahrenheit; °K kelvin/kelvin
ºC degree celsius/degrees celsius; ºF degree fahrenheit/degrees fahrenheit; ℃ degree celsius/degrees celsius
℉ degree fahrenheit/degrees fahrenheit; inhg inch of mercury/inches of mercury; mbar millibar; kn knot; kt knot; kts knot
Ah amp hour; kA kiloamp; µA microamp; μA microamp; µF microfarad; μF microfarad; nF nanofarad; pF picofarad; MΩ megaohm
kN kilonewton; MJ megajoule; eV electron volt; keV kilo electron volt; MeV mega electron volt; GeV giga electron volt
lm lumen; lx lux/lux; dBm DBM/DBM; btu BTU/BTU's; tib tebibyte; Kb kilobit; kbit kilobit; mbit megabit; gbit gigabit
thz terahertz/terahertz; ppb part per billion/parts per billion; wpm word per minute/words per minute; tbs tablespoon
tbl tablespoon; tsps teaspoon; tbsps tablespoon; pkg package; doz dozen/dozen; qts quart; IU IU/IU; ct count/count
msec millisecond; usec microsecond; rad radian; deg degree; nmi nautical mile; sqft square foot/square feet
sqm square meter; ly light year; µL microliter; μL microliter; mSv millisievert; gsm GSM/GSM; ppi PPI/PPI
ng nanogram; pg picogram; ug microgram; µmol micromole; μmol micromole; umol micromole; nmol nanomole; pmol picomole
meq milliequivalent; mosm milliosmole; mIU milli international unit; µIU micro international unit; μIU micro international unit
mU milliunit; fL femtoliter; uL microliter; µl microliter; μl microliter; nL nanoliter; mM millimolar/millimolar
µM micromolar/micromolar; μM micromolar/micromolar; nM nanomolar/nanomolar; Gy gray/gray; cGy centigray/centigray
mGy milligray/milligray; Sv sievert; µSv microsievert; μSv microsievert; Bq becquerel; kBq kilobecquerel; MBq megabecquerel
GBq gigabecquerel; Ci curie; mCi millicurie; µCi microcurie; kDa kilodalton; Da dalton; cfu CFU/CFU; gtt drop
cmH2O centimeter of water/centimeters of water; cmH₂O centimeter of water/centimeters of water; torr torr/torr`;

/** A currency, its plural, and its hundredth part with its plural. */
export const currency = `
$ dollar/dollars/cent/cents; € euro/euros/cent/cents; £ pound/pounds/penny/pence; ¥ yen/yen; ₹ rupee; Rs rupee; ₩ won/won
₽ ruble; ₴ hryvnia; ₪ shekel; ₺ lira/lira; ₱ peso; ₦ naira/naira; ₫ dong/dong; ₿ bitcoin/bitcoin
US$ US dollar/US dollars/cent/cents; USD US dollar/US dollars/cent/cents; USD$ US dollar/US dollars/cent/cents
A$ australian dollar; AU$ australian dollar; AUD australian dollar; C$ canadian dollar; CA$ canadian dollar
CAD canadian dollar; NZ$ new zealand dollar; NZD new zealand dollar; HK$ hong kong dollar; HKD hong kong dollar
S$ singapore dollar; SGD singapore dollar; R$ real/reais; EUR euro/euros/cent/cents; GBP pound/pounds/penny/pence
JPY yen/yen; CNY yuan/yuan; RMB yuan/yuan; INR rupee; CHF swiss franc; KRW won/won; UAH hryvnia; MXN peso
SEK swedish krona/swedish kronor; BTC bitcoin/bitcoin`;

/** Signs, with the entities and TeX commands that are left in text. One with no words is silent. */
export const symbol = String.raw`
% percent; & and; @ at; && and; &c et cetera; ** to the power of; × times; ÷ divided by; ± plus or minus; +/- plus or minus; ° degrees; ≈ approximately
≠ not equal to; != not equal to; ≤ less than or equal to; <= less than or equal to; ≥ greater than or equal to
>= greater than or equal to; == equals; === equals; ≡ is equivalent to; ∞ infinity; √ square root of; ∑ sum of
∫ integral of; ∂ partial; ∈ in; ∉ not in; ⊂ is a subset of; ⊆ is a subset of; ⊃ is a superset of; ⊇ is a superset of
∅ the empty set; ∪ union; ∩ intersection; ∴ therefore; ∝ proportional to; ⋅ times; ∗ times; ∆ delta
→ to; -> to; => to; ⇒ implies; ⟶ to; ➡ ,; ← ,; <- ,; ↔ and; <-> and; <=> and; ↑ up; ↓ down; § section; ¶ paragraph
№ number; © copyright; ® ; ™ ; ℠ ; † ; ‡ ; ✓ ; ✗ ; ✘ ; ☐ ; ☒ ; ★ star; ☆ ; ♯ sharp; ♭ flat; ♪ ; ♫ ; ² squared; ³ cubed
€ euros; £ pounds; ¥ yen; ¢ cents; ℃ degrees celsius; ℉ degrees fahrenheit; µ micro; ￼ ; α alpha; β beta; γ gamma
δ delta; Δ delta; ε epsilon; ζ zeta; η eta; θ theta; κ kappa; λ lambda; μ mu; ν nu; π pi; ρ rho; σ sigma; Σ sigma; τ tau
φ phi; χ chi; ψ psi; ω omega; Ω omega
code:+= plus equals; code:-= minus equals; code:*= times equals; code:/= divided by equals; code:|| or
code:!== not equal to; code:=> arrow; code:++ plus plus; code:! not; ⋮ ; ☰ menu; ▸ ,; › ,; ‣ ; ⌀ diameter; ∠ angle; ∛ cube root of
name:- dash; name:/ slash; name:\ backslash; name:. dot; name:, comma; name:: colon; name:; semicolon; name:* star
name:# hash; name:_ underscore; name:| pipe; name:? question mark; name:! exclamation mark; name:< less than
name:> greater than; name:^ caret; name:~ tilde; name:$ dollar sign; name:= equals; name:( open parenthesis
name:) close parenthesis; name:[ open bracket; name:] close bracket; name:{ open brace; name:} close brace`;

/** The keys of a keyboard, in lower case. */
export const key = `
ctrl control; ctl control; cmd command; opt option; win windows; fn function; esc escape; del delete; ins insert
pgup page up; pgdn page down; pgdown page down; prtsc print screen; prtscr print screen; prtscn print screen
prtscrn print screen; bksp backspace; ⌘ command; ⌥ option; ⇧ shift; ⌃ control; ⎋ escape; ⏎ return; ⌫ delete
⌦ forward delete; ⇥ tab; ⇪ caps lock; ← left arrow; ↑ up arrow; → right arrow; ↓ down arrow
+ plus; - minus; = equals; / slash; \\ backslash; [ left bracket; ] right bracket
, comma; . period; \` backtick
; semicolon`;

/** The emoji whose everyday names are much shorter than Unicode's. */
const EVERYDAY_NAMES: Readonly<Record<string, string>> = {
  "✅": "check mark",
  "💯": "one hundred",
  "😊": "smiling face",
  "😍": "heart eyes",
  "😄": "grinning face",
  "😃": "grinning face",
};

/** Unicode's names for emoji, in plain spelling, by their sequences without style or skin tone. */
export function emojiNames(): [string, string][] {
  const data: Record<string, { name: string }> = createRequire(import.meta.url)("unicode-emoji-json");
  return Object.entries(data).map(([emoji, { name }]) => {
    const spoken = name
      .replace(/^flag (.*)/, "$1 flag")
      .replace("&", "and")
      .replace("St.", "saint")
      .replace(/(\d+)(st|nd|rd)?/g, (_, digits, ending) =>
        ending ? asOrdinal(numberWords(digits)) : numberWords(digits),
      );
    const words = spoken.split(/[^\p{L}’]+/u).flatMap((word) => plainSpelling(word) ?? []);
    return [emoji.replaceAll("\ufe0f", ""), EVERYDAY_NAMES[emoji] ?? words.join(" ")];
  });
}
