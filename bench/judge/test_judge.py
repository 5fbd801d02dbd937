import numpy as np
import pytest
import torch

from judge.alignment import Mishearing, compare, share_out
from judge.bootstrap import estimate_ratio
from judge.cache import cached
from judge.distill_mos import DistillMos
from judge.normalise import normaliser
from judge.recogniser import repeats_itself
from judge.silence import Sound, pause_lengths, split_at_pauses, with_margins


@pytest.mark.parametrize(
    ("language", "one", "other"),
    [
        ("en", "Twenty-one grey cats (all mine) aren’t here.", "21 gray cats, all mine, are not here"),
        ("uk", "До́брий в+ечір, п’ять – дiм!", "добрий вечір п'ять дім"),
        ("uk", "2 000 і 25", "дві тисячі і двадцять пʼять"),
        ("hu", "Ő 25 éves, tudod-e?", "ő huszonöt éves tudod e"),
        ("fr", "M. Roy, l’aîné, a 21 ans\u202f!", "monsieur roy l'aîné a vingt-et-un ans"),
        ("fr", "Le 1er cœur, le 3e à 2,5 %", "le premier coeur le troisième à deux virgule cinq pour cent"),
    ],
)
def test_spelling_does_not_count(language, one, other):
    assert normaliser(language)(one) == normaliser(language)(other)


def test_ukrainian_letters_with_marks_stay_distinct():
    assert normaliser("uk")("Її мій ґанок") == ["її", "мій", "ґанок"]


def test_errors_are_counted_and_named():
    errors = compare(["the", "cat", "sat", "down"], ["the", "hat", "sat"])
    assert (errors.words, errors.word_errors, errors.characters, errors.character_errors) == (4, 2, 16, 6)
    assert errors.misheard == [Mishearing("cat", "hat"), Mishearing("down", "")]


def test_a_loop_counts_for_one_sentence():
    assert compare(["go", "on"], ["no"] * 50).word_errors == 2


def test_loops_are_noticed():
    assert repeats_itself("Shut the door. shut the door")
    assert not repeats_itself("Put it in the box in the hall.")


def test_packed_words_return_to_their_sentences():
    sentences = [["red", "fox"], ["sunset", "came"]]
    heard = ["red", "box", "sun", "set", "came", "in"]
    assert share_out(sentences, heard) == [["red", "box"], ["sun", "set", "came", "in"]]
    assert share_out(sentences, ["sunset", "came"]) == [[], ["sunset", "came"]]


def test_interval_agrees_with_the_normal_approximation():
    estimate = estimate_ratio([0, 1] * 200, [1] * 400)
    assert (estimate.low, estimate.value, estimate.high) == pytest.approx((0.451, 0.5, 0.549), abs=0.005)


def test_only_unknown_results_are_computed(tmp_path, monkeypatch):
    monkeypatch.setenv("SYNTAGM_JUDGE_HOME", str(tmp_path))
    cached("method", ["a"], lambda unknown: [(index, "old") for index in unknown])
    assert cached("method", ["b", "a"], lambda unknown: [(index, "new") for index in unknown]) == ["new", "old"]


@pytest.mark.parametrize("length", [0, 20_001, 118_700, 140_000])
def test_skipping_the_padding_keeps_the_packages_score(length):
    samples = (np.sin(np.arange(length) / 9) * np.sin(np.arange(length) / 900) / 3).astype(np.float32)
    predictor = DistillMos(threads=1)
    with torch.inference_mode():
        expected = float(predictor.model(torch.from_numpy(samples)[None]))
    assert predictor.predict(Sound(samples, 16_000)) == pytest.approx(expected, abs=0.02)


def tones(*seconds):
    """Silence and tone by turns, at 8 kHz."""
    parts = [np.sin(np.arange(round(8000 * length))) * (index % 2) / 2 for index, length in enumerate(seconds)]
    return Sound(np.concatenate(parts, dtype=np.float32), 8000)


def test_margins_do_not_depend_on_the_clips_own():
    short, long = with_margins(tones(0.05, 1, 0.05)), with_margins(tones(2, 1, 0.7))
    assert np.array_equal(short.samples, long.samples)
    assert short.seconds == pytest.approx(1.54)
    assert 0 < np.abs(short.samples[:2000]).max() < 1e-3


def test_the_clips_own_level_does_not_count():
    loud = tones(0.1, 1, 0.5, 1, 0.1)
    quiet = with_margins(Sound(loud.samples / 8, loud.rate))
    assert np.allclose(quiet.samples, with_margins(loud).samples)
    assert 20 * np.log10(quiet.between(0.4, 1.1).samples.std()) == pytest.approx(-26, abs=0.1)


@pytest.mark.parametrize("seconds", [0, 40])
def test_silence_is_only_margins(seconds):
    assert [part.seconds for part in split_at_pauses(tones(seconds), 30)] == [0.5]


def test_pauses_leave_out_closures_and_ends():
    assert pause_lengths(tones(1, 1, 0.08, 1, 0.4, 1, 0.2, 1, 1)) == pytest.approx([0.4, 0.2])


def test_a_long_clip_is_cut_at_its_longest_pause():
    parts = split_at_pauses(tones(0.1, 15, 0.2, 10, 0.6, 20, 0.1), 30)
    assert [part.seconds for part in parts] == pytest.approx([25.74, 20.54])


def test_a_long_clip_with_no_pause_loses_nothing():
    parts = split_at_pauses(tones(0, 70), 30)
    assert max(part.seconds for part in parts) <= 30
    assert sum(part.seconds - 0.5 for part in parts) == pytest.approx(70)
