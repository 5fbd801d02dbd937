import { type Counted, feminine, masculine } from "./number-words.ts";

const fixed = (gender: Counted[0], word: string): Counted => [gender, word, word, word, word];
/** The same noun with more words after each form. */
const per = ([gender, one, few, many, ofOne]: Counted, tail: string): Counted => [
  gender,
  `${one} ${tail}`,
  `${few} ${tail}`,
  `${many} ${tail}`,
  `${ofOne} ${tail}`,
];
/** A masculine noun with an adjective before it. */
const kindOf = (stem: string, [gender, one, few, many, ofOne]: Counted): Counted => [
  gender,
  `${stem}ий ${one}`,
  `${stem}і ${few}`,
  `${stem}их ${many}`,
  `${stem}ого ${ofOne}`,
];

/** Each currency and its hundredth, by the ways that it is written. */
export function currencies(): Record<string, readonly [Counted, Counted]> {
  const cent = masculine("цент");
  const hryvnia = [
    ["feminine", "гри́вня", "гри́вні", "гри́вень", "гри́вні"],
    ["feminine", "копі́йка", "копі́йки", "копі́йок", "копі́йки"],
  ] as const;
  const dollar = [masculine("до́лар"), cent] as const;
  const euro = [fixed("neuter", "є́вро"), cent] as const;
  const pound = [masculine("фунт"), masculine("пенс")] as const;
  return {
    грн: hryvnia,
    "₴": hryvnia,
    UAH: hryvnia,
    $: dollar,
    дол: dollar,
    USD: dollar,
    "€": euro,
    EUR: euro,
    "£": pound,
    GBP: pound,
  };
}

/** What can follow a number, by the way that it is written. */
export function units(): Record<string, Counted> {
  const [metre, kilometre, degree] = [masculine("метр"), masculine("кіломе́тр"), masculine("гра́дус")];
  const celsius = per(degree, "це́льсія");
  const money = currencies();
  return {
    ...Object.fromEntries(Object.entries(money).map(([written, [main]]) => [written, main])),
    коп: money.грн![1],
    "%": ["masculine", "відсо́ток", "відсо́тки", "відсо́тків", "відсо́тка"],
    "‰": fixed("neuter", "промі́ле"),
    "°": degree,
    "°C": celsius,
    "°С": celsius,
    "℃": celsius,
    "°F": per(degree, "фаренге́йта"),
    мм: masculine("міліме́тр"),
    см: masculine("сантиме́тр"),
    дм: masculine("дециме́тр"),
    м: metre,
    км: kilometre,
    "м²": kindOf("квадратн", metre),
    м2: kindOf("квадратн", metre),
    "кв. м": kindOf("квадратн", metre),
    "км²": kindOf("квадратн", kilometre),
    км2: kindOf("квадратн", kilometre),
    "кв. км": kindOf("квадратн", kilometre),
    "м³": kindOf("кубічн", metre),
    м3: kindOf("кубічн", metre),
    "куб. м": kindOf("кубічн", metre),
    га: masculine("гекта́р"),
    "км/год": per(kilometre, "на годину"),
    "м/с": per(metre, "за секунду"),
    "мм рт. ст": per(masculine("міліме́тр"), "ртутного стовпа́"),
    мг: masculine("мілігра́м"),
    г: masculine("грам"),
    кг: masculine("кілогра́м"),
    т: feminine("тонн"),
    мл: masculine("мілілі́тр"),
    л: masculine("літр"),
    мс: feminine("мілісеку́нд"),
    с: feminine("секу́нд"),
    сек: feminine("секу́нд"),
    хв: feminine("хвили́н"),
    год: feminine("годи́н"),
    дн: ["masculine", "день", "дні", "днів", "дня"],
    міс: ["masculine", "мі́сяць", "мі́сяці", "місяці́в", "мі́сяця"],
    "ст. л": ["feminine", "столова ло́жка", "столові ло́жки", "столових ложо́к", "столової ло́жки"],
    "ч. л": ["feminine", "чайна ло́жка", "чайні ло́жки", "чайних ложо́к", "чайної ло́жки"],
    шт: feminine("штук"),
    ккал: ["feminine", "кілокало́рія", "кілокало́рії", "кілокало́рій", "кілокало́рії"],
    чол: ["masculine", "чолові́к", "чолові́ки", "чолові́к", "чолові́ка"],
    В: masculine("вольт"),
    кВ: masculine("кілово́льт"),
    Вт: masculine("ват"),
    кВт: masculine("кілова́т"),
    МВт: masculine("мегава́т"),
    кВт·год: feminine("кіловат годи́н"),
    Гц: masculine("герц"),
    кГц: masculine("кілоге́рц"),
    МГц: masculine("мегаге́рц"),
    ГГц: masculine("гігаге́рц"),
    КБ: masculine("кілоба́йт"),
    Кб: masculine("кілоба́йт"),
    МБ: masculine("мегаба́йт"),
    Мб: masculine("мегаба́йт"),
    ГБ: masculine("гігаба́йт"),
    Гб: masculine("гігаба́йт"),
    ТБ: masculine("тераба́йт"),
    KB: masculine("кілоба́йт"),
    MB: masculine("мегаба́йт"),
    GB: masculine("гігаба́йт"),
    TB: masculine("тераба́йт"),
    "Мбіт/с": per(masculine("мегабі́т"), "за секунду"),
  };
}
