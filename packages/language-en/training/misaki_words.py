"""Print the checked American pronunciations of `misaki`, each with its word's frequency.

Needs `pip install wordfreq==3.1.1` and `pip install --no-deps misaki==0.9.4`.
A line is a word, its phonemes and its Zipf frequency, with tabs between. `choose-modern-words.ts` reads them.
"""

import json
from importlib.metadata import distribution

from wordfreq import zipf_frequency


def main() -> None:
    """Print a line for each entry, in its default sense."""
    path = distribution("misaki").locate_file("misaki/data/us_gold.json")
    gold: dict[str, str | dict[str, str]] = json.loads(path.read_text(encoding="utf-8"))
    for word, entry in gold.items():
        phonemes = entry if isinstance(entry, str) else entry["DEFAULT"]
        print(word, phonemes, zipf_frequency(word, "en"), sep="\t")


if __name__ == "__main__":
    main()
