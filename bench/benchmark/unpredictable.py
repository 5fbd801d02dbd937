"""Semantically unpredictable sentences: grammatical, so that they can be read, but no word helps to guess another."""

import random
from collections.abc import Iterator

SEED = 1

FRAMES = (
    "The {noun} {went} {preposition} the {adjective} {noun}.",
    "The {adjective} {noun} {took} the {noun}.",
    "{take} the {noun} and the {noun}.",
    "{why} does the {noun} {take} the {adjective} {noun}?",
    "The {noun} {took} the {noun} that {went}.",
)

# Short, common words. Those with a common homophone are left out, since nothing in the sentence could settle them.
WORDS = {
    "noun": """arm bag bank barn bath bed bird boat bone book box branch bridge brush cake chair cheek child church
        cliff clock cloud coat cow crowd cup desk dog door dream dress drum duck egg farm fence field fish flag floor
        fork fox friend frog game girl glass glove goat grass hand hat hill horse house job judge king knife lake lamp
        leaf leg lip map milk month moon mouse mouth neck nest nurse page park path pen pig plate pond queen roof room
        rope salt school sheep ship shirt skin snake song soup spoon star stone street thumb tongue tooth town tree
        truck truth voice wall wife wing wolf yard youth""",
    "adjective": """bad big black brave bright brown calm cheap clean cold cool damp dark deep dry fat flat fresh glad
        good green hard huge kind large late long loud mad pink proud quick rich round sad safe sharp short shy sick
        slow small smooth soft strange strong tall thick thin warm wet wide wild wise young""",
    "take": """bend bite blame bring build burn catch chase choose cook count cut drink drop feed find fix fold grab
        help hide hold join keep kick lift lose love move paint pull push reach save send shake share spend teach
        thank throw touch trust wash watch""",
    "took": """asked bought broke brought burned caught chased chose cooked crossed drank drew dropped drove fed fixed
        found gave held helped hit hurt joined kept kicked left liked lost loved met moved paid picked pulled pushed
        saved shook sold spent stole struck taught took touched washed watched""",
    "went": """barked came coughed crawled crept cried danced failed fell froze grew jumped knelt laughed marched
        prayed ran sang sank sat screamed slept slipped smiled sneezed spoke stood swam talked walked went wept""",
    "preposition": "above across behind below beside from in near on through under with",
    "why": "How When Where Why",
}


def unpredictable_sentences(count: int) -> list[str]:
    """The same sentences on every run, taking the frames in turn."""
    decks = _Decks(random.Random(SEED))
    sentences = (FRAMES[index % len(FRAMES)].format_map(decks) for index in range(count))
    return [sentence[0].upper() + sentence[1:] for sentence in sentences]


class _Decks:
    """Deals each kind of word from its own shuffled deck, so that all words are used about equally."""

    def __init__(self, generator: random.Random) -> None:
        self._decks = {kind: _deal(words.split(), generator) for kind, words in WORDS.items()}

    def __getitem__(self, kind: str) -> str:
        return next(self._decks[kind])


def _deal(words: list[str], generator: random.Random) -> Iterator[str]:
    while True:
        # Of the generator's methods, only random() is promised to be the same in every version of Python.
        yield from sorted(words, key=lambda _: generator.random())
