"""Print the words in Latin letters that the texts of our languages have, with their frequencies.

Needs `pip install wordfreq==3.1.1`. A line is a word and its Zipf frequency in each of `LANGUAGES`, with tabs between.
"""

import unicodedata

from wordfreq import top_n_list, zipf_frequency

LANGUAGES = ("en", "fr", "uk", "hu", "de", "es", "it")


def unaccented(word: str) -> str:
    """Return the word without its accents."""
    return "".join(part for part in unicodedata.normalize("NFD", word) if not unicodedata.combining(part))


def main() -> None:
    """Print a line for each word."""
    words = {word for code in LANGUAGES[:4] for word in top_n_list(code, 10_000 if code == "en" else 150_000)}
    # French finds a word without its accents too, so "genevieve" would take the place of "geneviève".
    accented = {
        unaccented(word)
        for word in words
        if not word.isascii() and zipf_frequency(word, "fr") > max(2, zipf_frequency(unaccented(word), "fr") - 1)
    }
    for word in sorted(words - accented):
        if word.isascii() and word.isalpha():
            print(word, *(zipf_frequency(word, code) for code in LANGUAGES), sep="\t")


if __name__ == "__main__":
    main()
