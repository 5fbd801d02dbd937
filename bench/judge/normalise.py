"""Reduces a text to its words, so that two spellings of the same speech compare equal."""

import re
import unicodedata
from collections.abc import Callable

from num2words import num2words

Normaliser = Callable[[str], list[str]]

LANGUAGES = ("en", "uk", "fr", "hu")
APOSTROPHES = "['’ʼ‘`′]"
UKRAINIAN_STRESS_MARKS = r"\u0301|\+(?=[аеєиіїоуюя])"
LATIN_I_IN_CYRILLIC = "(?<=[а-яєіїґ])i|i(?=[а-яєіїґ])"
WORD = r"[^\W_]+"
FRENCH_SHORT_FORMS = {
    r"\bm\.(?=\s)": "monsieur",
    r"\bmme\b": "madame",
    r"\bmlle\b": "mademoiselle",
    r"\b1er\b": "premier",
    r"\b1[èe]?re\b": "première",
    r"(?<=\d),(?=\d)": " virgule ",
    "%": " pour cent ",
}


def normaliser(language: str) -> Normaliser:
    """The normaliser for one of `LANGUAGES`."""
    return _english() if language == "en" else {"uk": _ukrainian, "fr": _french, "hu": _hungarian}[language]


def _english() -> Normaliser:
    from whisper_normalizer.english import EnglishTextNormalizer

    whisper_rules = EnglishTextNormalizer()

    def words(text: str) -> list[str]:
        # Whisper's rules drop whatever is in brackets, but a synthesizer reads it out.
        unbracketed = re.sub(r"[()\[\]<>]", " ", re.sub(APOSTROPHES, "'", text))
        return str(whisper_rules(unbracketed)).split()

    return words


def _ukrainian(text: str) -> list[str]:
    text = re.sub(UKRAINIAN_STRESS_MARKS, "", unicodedata.normalize("NFC", text.lower()))
    text = re.sub(LATIN_I_IN_CYRILLIC, "і", text)
    return re.findall(WORD, re.sub(APOSTROPHES, "", _spell_numbers(text, "uk")))


def _french(text: str) -> list[str]:
    text = unicodedata.normalize("NFC", text.lower()).replace("œ", "oe").replace("æ", "ae")
    for pattern, words in FRENCH_SHORT_FORMS.items():
        text = re.sub(pattern, words, text)
    text = re.sub(r"\b(\d+)(?:e|ème)\b", lambda digits: num2words(int(digits[1]), lang="fr", to="ordinal"), text)
    return re.findall(WORD, re.sub(APOSTROPHES, " ", _spell_numbers(text, "fr")))


def _hungarian(text: str) -> list[str]:
    return re.findall(WORD, _spell_numbers(unicodedata.normalize("NFC", text.lower()), "hu"))


def _spell_numbers(text: str, language: str) -> str:
    def spell(digits: re.Match[str]) -> str:
        return f" {num2words(int(''.join(digits[0].split())), lang=language)} "

    return re.sub(r"\d{1,3}(?:\s\d{3})+\b|\d+", spell, text)
