import sys

import pytest

from benchmark.kokoro_say import passages
from benchmark.peers import scheme_string
from benchmark.systems import parse_system
from benchmark.text_sets import load_text_set
from benchmark.timing import Entrant, _time_once
from judge.errors import JudgeError


@pytest.mark.parametrize(
    ("name", "count"),
    [("unpredictable", 100), ("tuning", 200), ("questions", 40), ("statements", 40), ("paragraphs", 3)],
)
def test_text_sets_are_fixed_and_have_no_repeats(name, count):
    assert len(set(load_text_set(name))) == count
    assert load_text_set(name) == load_text_set(name)


def test_own_flags_follow_shared_ones():
    assert parse_system("mine=--voice 'a b.voice'", "--rate 2").flags == ("--rate", "2", "--voice", "a b.voice")
    assert parse_system("slt").flags == ("--voice", "slt")


@pytest.mark.parametrize("argument", ["flite", "../up=--rate 2", "piper=--rate 2", "open=--voice 'a"])
def test_bad_systems_are_refused(argument):
    with pytest.raises(JudgeError):
        parse_system(argument)


def test_kokoro_reads_whole_sentences_a_few_at_a_time():
    sentence = "a" * 99 + "."
    assert passages(" ".join([sentence] * 3)) == [f"{sentence} {sentence}", sentence]


def test_quotes_stay_text_for_festival():
    assert scheme_string(r'a "b" \c') == r'"a \"b\" \\c"'


def test_peak_memory_is_the_childs_alone(tmp_path):
    ballast = b"x" * 300_000_000
    script = """import sys, wave
held = b"x" * 50_000_000
with wave.open(sys.argv[1], "wb") as wav:
    wav.setparams((1, 2, 8000, 0, "NONE", ""))
    wav.writeframes(bytes(32000))"""
    wav = tmp_path / "speech.wav"
    timing = _time_once(Entrant("child", [sys.executable, "-c", script, wav], wav), cores=1)
    assert 50 < timing.peak_megabytes < len(ballast) / 3e6
    assert timing.speech_seconds == 2
