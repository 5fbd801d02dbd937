"""Tunes glibc's allocator for this process alone, so that programs timed by the benchmark are not affected."""

import ctypes
import platform

# From <malloc.h>.
M_TRIM_THRESHOLD = -1
M_MMAP_MAX = -4
M_ARENA_MAX = -8
LARGEST_INT = 2**31 - 1


def keep_freed_memory() -> None:
    """Stop large tensors going back to the kernel: faulting them in again can take a third of the models' time."""
    if platform.libc_ver()[0] == "glibc":
        for option, value in ((M_MMAP_MAX, 0), (M_TRIM_THRESHOLD, LARGEST_INT), (M_ARENA_MAX, 1)):
            ctypes.CDLL(None).mallopt(option, value)
