"""Stands in for pyserial, with a simulated clock. It prints each byte with its times in microseconds."""
import os
import time

now = 0.0


def _sleep(seconds):
    global now
    now += seconds + 1e-9
    if now > float(os.environ["CTRL_C_AT_SECONDS"]):
        raise KeyboardInterrupt


time.sleep = _sleep
time.perf_counter = lambda: now


class SerialException(IOError):
    pass


class Serial:
    def __init__(self, port, baudrate, rtscts=False):
        self.byte_time = 10 / baudrate
        self.free_at = 0.0
        print("open", baudrate, int(rtscts))

    def __enter__(self):
        return self

    def __exit__(self, *_):
        pass

    def write(self, data):
        for value in data:
            start = max(now, self.free_at)
            self.free_at = start + self.byte_time
            print("byte", start * 1e6, self.free_at * 1e6, value)

    def flush(self):
        """Returns at once, as a USB adapter's can."""
