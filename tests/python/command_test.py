# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""On the host: "python3 -m lcmdev" as a command, with no real module and no display."""

import os
import subprocess
import sys
import tempfile

from harness import same

TESTS = os.path.dirname(os.path.abspath(__file__))


def python(folder, *arguments):
    path = os.pathsep.join([os.path.abspath("tools/python"), TESTS])
    done = subprocess.run([sys.executable, "-S", "-B", *arguments], cwd=folder, input="typed",
                          env={"PYTHONPATH": path, "PATH": folder}, capture_output=True, text=True)
    return done.returncode, done.stdout, done.stderr


def run(source, *arguments, plainly_too=False):
    with tempfile.TemporaryDirectory() as folder:
        os.mkdir(f"{folder}/own")
        for name, text in ("script", source), ("helper", "NAME = 'its own'"):
            with open(f"{folder}/own/{name}.py", "w") as file:
                file.write(text)
        result = python(folder, "-m", "lcmdev", "own/script.py", *arguments)
        if plainly_too:
            same(result, python(folder, "own/script.py", *arguments))
        return result


def test_runs_a_script_as_python_does():
    for status, source in [
        (0, "import sys, helper\n"
            "print(sys.argv, sys.path, __name__, __file__, __spec__, helper.NAME, input())"),
        (0, "import atexit, pickle\nclass Own: pass\n"
            "atexit.register(lambda: print(pickle.dumps(Own())))"),
        (0, "def f(x: int): pass\nprint(f.__annotations__)"),
        (3, "raise SystemExit(3)"),
        (1, "raise SystemExit('why')"),
        (1, "def f(): 1 / 0\nf()"),
        (1, "print 'two'"),
        (-2, "import signal\nsignal.signal(2, signal.default_int_handler)\nsignal.raise_signal(2)"),
        (-15, "import signal\nsignal.raise_signal(15)"),
    ]:
        same((source, run(source, "-h", "two words", plainly_too=True)[0]), (source, status))


def test_says_how_it_is_used():
    for arguments, status, words in [([], 2, "usage:"), (["--help"], 0, "usage:"),
                                     (["none.py"], 2, "none.py: No such file")]:
        result = python(TESTS, "-m", "lcmdev", *arguments)
        same((result[0], words in result[1] + result[2]), (status, True))


def test_tells_the_version():
    with open("VERSION") as file:
        same(python(TESTS, "-m", "lcmdev", "--version"), (0, f"lcmdev {file.read()}", ""))


def fails(source, words):
    status, _, error = run(source)
    assert status == 1 and words in error.splitlines()[-1], error


def test_an_address_with_no_display_gets_the_attach_line():
    fails("import smbus\nsmbus.SMBus('/dev/i2c-99').write_byte(0x3f, 0)", "i2c=99")
    fails("from smbus2 import SMBus\nSMBus(99).write_byte(0x3f, 0)",
          "'sudo lcmctl attach i2c=99 addr=0x3f'")


def test_pins_with_no_display_get_the_attach_line():
    for mode, pins, start in [("BCM", "3, 2, [27, 1, 0, 14]", "packed"),
                              ("BCM", "3, 2, [27, 1, 0, 14]", "padded"),
                              ("BOARD", "5, 3, [13, 28, 27, 8]", "nibbles")]:
        fails("import styles\nfrom RPi import GPIO\n"
              f"driver = styles.Lines(GPIO, GPIO.{mode}, {pins})\n"
              f"GPIO.output(15, 1)\ndriver.start({start!r})",
              "'sudo lcmctl attach pin_rs=3 pin_en=2 pin_d4=27 pin_d5=1 pin_d6=0 pin_d7=14'")


def test_other_uses_say_why_they_fail():
    header = "import RPi.GPIO as GPIO\nGPIO.setmode(GPIO.BCM)\n"
    for use in ("GPIO.setup(2, GPIO.IN)", "GPIO.add_event_detect(2, GPIO.RISING)",
                "GPIO.setup(2, GPIO.OUT); GPIO.output(2, 1)",
                "while True: GPIO.output(2, 1)"):
        fails(header + use, "the real RPi.GPIO cannot be imported (No module named 'RPi.GPIO')")
    fails("import smbus\nsmbus.SMBus(99).read_byte(0x76)", "the real smbus cannot be imported")
