import type { DurationModel } from "../model.ts";
import { contextsOf, equivalenceClass } from "./context.ts";
import type { Coefficients } from "./tables.ts";
import { generalLengths } from "./untrained.ts";

/** A phone's length is its basic length times the coefficient of its context. */
export const predictByCoefficients: DurationModel<Coefficients> = (phones, coefficients, phonology) =>
  contextsOf(phones, phonology).map(({ sound, kind, factors }) => {
    const table = coefficients[kind];
    const { ms, percent } =
      table.phones[sound.symbol] ?? table.classes[equivalenceClass(sound)] ?? generalLengths(sound, kind);
    return (ms * percent[factors]!) / 100;
  });
