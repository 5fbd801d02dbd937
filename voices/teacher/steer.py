"""Writes our lengths and melodies into what the teacher was about to say."""

from dataclasses import replace
from typing import TypedDict

import numpy as np
from kokoro import FRAME_SECONDS, POINT_SECONDS, Draft, Score
from numpy.typing import NDArray

Times = NDArray[np.float64]
# A list of [phone, semitones]: see Anchor in steering.ts.
Melody = list[list[float]]

# A phone is heard this long before its tokens' frames, as spectrograms show.
TOKEN_LAG_SECONDS = 0.055
# On the energy curve silence is near -9, a breath near -3, and a vowel above 3.
SOUND_ENERGY = -6.0
VOICE_ENERGY = 1.0
# The curve has a pitch, not a glide from nothing, above this share of the median.
MODAL_SHARE = 0.65
# A melody takes over from the teacher's own in this time.
HANDOVER_SECONDS = 0.08
# It reaches its last pitch this much early, while the voice is still strong enough to carry it.
EARLY_FINISH_SECONDS = 0.03
# Consonants bend the pitch for a few points. That much of the teacher's curve is kept, up to this many semitones.
MICROPROSODY_POINTS = 9
MICROPROSODY_LIMIT = 0.8
# The decoder creaks wherever a phrase's energy dies away, whatever the pitch. So a melody that stays above this many
# semitones has its energy raised towards a full voice, by no more than a limit.
CREAK_SEMITONES = -3.0
FULL_ENERGY = 7.5
ENERGY_LIFT_LIMIT = 3.0
# The teacher often runs through a comma. A steered phrase needs room for its melody, and a pause to end in.
COMMA_FRAMES = 6
SMOOTHING = np.array([1, 2, 3, 2, 1]) / 9


class Phone(TypedDict):
    """See CuedPhone in cue-sheet.ts."""

    tokens: str
    after: str
    sonorant: bool
    stretch: float


def tokens_of(phones: list[Phone]) -> str:
    """The teacher's input."""
    return "".join(phone["tokens"] + phone["after"] for phone in phones).rstrip()


def token_starts(phones: list[Phone]) -> NDArray[np.int64]:
    """The number of each phone's first token, counting the padding token."""
    return np.cumsum([1] + [len(phone["tokens"] + phone["after"]) for phone in phones[:-1]])


def stretched(draft: Draft, phones: list[Phone], melodies: list[Melody]) -> Draft:
    """Scales each phone's tokens. Rounding the ends, not the lengths, lets small factors add up."""
    factors = np.ones_like(draft.lengths)
    for start, phone in zip(token_starts(phones), phones, strict=True):
        factors[start : start + len(phone["tokens"])] = phone["stretch"]
    lengths = np.diff(np.round(np.cumsum(draft.lengths * factors)), prepend=0)
    for melody in melodies:
        last = next(i for i in range(int(melody[-1][0]), len(phones)) if phones[i]["after"])
        if phones[last]["after"].startswith(","):
            comma = token_starts(phones)[last] + len(phones[last]["tokens"])
            lengths[comma - 1 : comma + 1] = np.maximum(lengths[comma - 1 : comma + 1], COMMA_FRAMES)
    return replace(draft, lengths=np.maximum(lengths, 1).astype(np.float32))


def phone_times(draft: Draft, score: Score, phones: list[Phone]) -> tuple[Times, Times]:
    """When each phone starts and ends. The tokens before a pause hold its silence, so there the energy decides."""
    edges = np.concatenate([[0], np.cumsum(draft.lengths)]) * FRAME_SECONDS - TOKEN_LAG_SECONDS
    starts = edges[token_starts(phones)]
    ends = np.append(starts[1:], edges[-1])
    for index, phone in enumerate(phones):
        if phone["after"].strip():
            first, last = (max(0, round(time / POINT_SECONDS)) for time in (starts[index], ends[index]))
            quiet = np.flatnonzero(score.energy[first + 2 : last] < VOICE_ENERGY)
            if len(quiet):
                ends[index] = (first + 2 + quiet[0]) * POINT_SECONDS
    return starts, ends


def smoothed(curve: Times, window: Times) -> Times:
    """A moving average that holds the curve's ends."""
    return np.convolve(np.pad(curve, len(window) // 2, mode="edge"), window, mode="valid")


def steered(draft: Draft, score: Score, phones: list[Phone], melodies: list[Melody], median: float) -> Score:
    """The score with each melody in place of the teacher's pitch."""
    times = np.arange(len(score.pitch)) * POINT_SECONDS
    modal = score.pitch > MODAL_SHARE * median
    if not melodies or not modal.any():
        return score
    starts, ends = phone_times(draft, score, phones)
    own = np.interp(times, times[modal], 12 * np.log2(score.pitch[modal] / median))
    detail = own - smoothed(own, np.full(MICROPROSODY_POINTS, 1 / MICROPROSODY_POINTS))
    detail = np.clip(detail, -MICROPROSODY_LIMIT, MICROPROSODY_LIMIT)
    # Where the teacher would have creaked, its curve has no pitch, but the melody needs one.
    sonorant = np.zeros_like(modal)
    for start, end, phone in zip(starts, ends, phones, strict=True):
        if phone["sonorant"]:
            sonorant |= (times >= start) & (times <= end + POINT_SECONDS) & (score.energy > 0)
    voiced = sonorant | (score.pitch > MODAL_SHARE * median / 3)

    pitch, lift = score.pitch.copy(), np.zeros_like(times)
    for melody in melodies:
        places, semitones = np.array(melody).T
        index = places.astype(int)
        anchors = starts[index] + (places - index) * (ends[index] - starts[index])
        anchors -= np.interp(anchors, [anchors[-1] - 8 * EARLY_FINISH_SECONDS, anchors[-1]], [0, EARLY_FINISH_SECONDS])
        wanted = smoothed(np.interp(times, anchors, semitones), SMOOTHING) + detail
        begin, end = starts[index[0]], ends[index[-1]]
        weight = np.interp(
            times, [begin - HANDOVER_SECONDS, begin, end + 0.04, end + 0.04 + HANDOVER_SECONDS], [0, 1, 1, 0]
        )
        current = np.where(pitch != score.pitch, 12 * np.log2(np.maximum(pitch, 1) / median), own)
        changed = voiced & (weight > 0)
        pitch[changed] = (median * 2 ** ((current + weight * (wanted - current)) / 12))[changed]
        lift[sonorant & (weight == 1) & (wanted > CREAK_SEMITONES)] = 1
    lift = smoothed(lift, SMOOTHING) * np.clip(score.energy / 2, 0, 1)
    energy = score.energy + lift * np.clip(FULL_ENERGY - score.energy, 0, ENERGY_LIFT_LIMIT)
    return replace(score, pitch=pitch, energy=energy.astype(np.float32))


def trimmed(score: Score, margin_seconds: float) -> Score:
    """The score with only a margin of the long silences at its ends, which would be a quarter of the decoder's work."""
    sounding = np.flatnonzero(score.energy > SOUND_ENERGY) // 2
    margin = round(margin_seconds / FRAME_SECONDS)
    return score.cropped(max(0, sounding[0] - margin), sounding[-1] + 1 + margin)
