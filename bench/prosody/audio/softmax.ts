/** Numbers that describe an example, and its class. */
export interface Labelled {
  readonly features: readonly number[];
  readonly label: number;
}

const ROUNDS = 400;
const STEP = 0.5;
/** The pull of each weight towards zero. */
const DECAY = 0.002;

/** Trains multinomial logistic regression on standardised features, by gradient descent. Gives the classifier. */
export function trainSoftmax(examples: readonly Labelled[], classes: number): (features: readonly number[]) => number {
  const meanOf = (value: (features: readonly number[]) => number) =>
    examples.reduce((sum, { features }) => sum + value(features), 0) / examples.length;
  const means = examples[0]!.features.map((_, at) => meanOf((features) => features[at]!));
  const deviations = means.map((mean, at) => Math.sqrt(meanOf((features) => (features[at]! - mean) ** 2)) || 1);
  const standard = (features: readonly number[]) => [1, ...features.map((x, at) => (x - means[at]!) / deviations[at]!)];
  const rows = examples.map(({ features }) => standard(features));
  let weights = Array.from({ length: classes }, () => rows[0]!.map(() => 0));
  const scoresOf = (row: readonly number[]) => weights.map((own) => own.reduce((sum, w, at) => sum + w * row[at]!, 0));

  for (let round = 0; round < ROUNDS; round++) {
    const next = weights.map((own) => own.map((weight) => weight * (1 - STEP * DECAY)));
    rows.forEach((row, index) => {
      const odds = scoresOf(row).map(Math.exp);
      const total = odds.reduce((sum, value) => sum + value);
      next.forEach((own, label) => {
        const pull = (STEP * (+(label === examples[index]!.label) - odds[label]! / total)) / rows.length;
        for (let at = 0; at < row.length; at++) own[at]! += pull * row[at]!;
      });
    });
    weights = next;
  }
  return (features) => {
    const scores = scoresOf(standard(features));
    return scores.indexOf(Math.max(...scores));
  };
}
