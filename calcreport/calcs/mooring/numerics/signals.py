"""Records of gusts and of wave forces: sums of sines, with amplitudes from the spectrum and seeded phases."""

import numpy as np

from calcreport.calcs.mooring.clauses.spectra import HIGHEST_FREQUENCY, Gusts, Waves
from calcreport.calcs.mooring.numerics.restraints import Array

_GUST_RESOLUTION = 2.0**-20  # records are rounded to it, so that they are the same on every machine
_FORCE_RESOLUTION = 2.0**-10  # kN
_GUST_STREAM, _WAVE_STREAM = 0, 1


def phases(seed: int, stream: int, records: int, components: int) -> Array:
    """Return seeded random phases in radians, by component and record.

    They come from SplitMix64 of a counter, so that no version of a library can change them.
    """
    record, component = np.meshgrid(np.arange(records, dtype=np.uint64), np.arange(1, components + 1, dtype=np.uint64))
    counter = np.uint64(seed << 33 | stream << 32) + (record << np.uint64(24)) + component
    mixed = counter * np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB), (31, 1)):
        mixed = (mixed ^ (mixed >> np.uint64(shift))) * np.uint64(factor)
    turns: Array = (mixed >> np.uint64(11)) / 2.0**53
    return 2 * np.pi * turns


def _frequencies(length: float) -> Array:
    """Return the frequencies of the sines, so close together that a record of this length does not repeat."""
    return np.arange(1, int(HIGHEST_FREQUENCY * length) + 1) / length


def _summed(amplitudes: Array, angles: Array, steps: int) -> Array:
    """Return the sum of sines with these amplitudes and phases, by step and record."""
    components = amplitudes[:, None] * (np.cos(angles) + 1j * np.sin(angles))
    return np.fft.irfft(np.vstack([np.zeros(angles.shape[1]), components]), steps, axis=0) * (steps / 2)


def gust_records(gusts: Gusts, length: float, steps: int, records: int, seed: int) -> Array:
    """Return the change in the wind's speed as a share of its mean, by step and record."""
    frequencies = _frequencies(length)
    amplitudes = np.sqrt([2 * gusts.density(each) / length for each in frequencies.tolist()]) / gusts.speed
    return (
        _summed(amplitudes, phases(seed, _GUST_STREAM, records, len(frequencies)), steps) / _GUST_RESOLUTION
    ).round() * _GUST_RESOLUTION


def wave_records(waves: Waves, length: float, steps: int, records: int, seed: int) -> Array:
    """Return the waves' forces by step, mode and record. A wave outside the table's periods gives no force."""
    frequencies = np.array([1 / waves.period]) if waves.is_regular else _frequencies(length)
    periods = np.array([waves.period]) if waves.is_regular else 1 / frequencies
    sizes = [np.interp(periods, waves.periods, each, 0, 0) for each in np.transpose(waves.forces)]
    leads = [np.interp(periods, waves.periods, np.unwrap(each)) for each in np.transpose(waves.phases)]
    if waves.is_regular:
        angles = 2 * np.pi * frequencies * np.arange(steps)[:, None] * (length / steps)
        modes = [waves.height / 2 * size * np.cos(angles + lead) for size, lead in zip(sizes, leads, strict=True)]
    else:
        amplitudes = np.sqrt([2 * waves.density(each) / length for each in frequencies.tolist()])
        angles = phases(seed, _WAVE_STREAM, records, len(frequencies))
        modes = [
            _summed(amplitudes * size, angles + lead[:, None], steps) for size, lead in zip(sizes, leads, strict=True)
        ]
    return (np.stack(modes, axis=1) / _FORCE_RESOLUTION).round() * _FORCE_RESOLUTION
