"""SVOX Pico, with its default settings."""

from py_nanotts import NanoTTS

from benchmark.say_program import say_parser, write_wavs

SAMPLE_RATE_HZ = 16_000

if __name__ == "__main__":
    options = say_parser(__doc__).parse_args()
    write_wavs(options, SAMPLE_RATE_HZ, lambda line: [NanoTTS().speak(line, options.voice)])
