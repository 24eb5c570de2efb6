"""Runs the built product for the checks beside this file."""
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "tests/org.machinami.cli.tests/cases"
INSTALLED = ROOT / "releng/org.machinami.product/target/products/machinami/linux/gtk/x86_64/machinami"


def output(*command):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, cwd=ROOT)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def machinami(*arguments):
    return output(ROOT / "machinami", *arguments)


def passes(check):
    subjects = [each["path"] if isinstance(each, dict) else str(each) for each in check.args]
    name = " ".join([check.func.__name__, *subjects])
    try:
        check()
    except AssertionError as failure:
        print(f"FAILED {name}: {failure}", flush=True)
        return False
    print(f"ok {name}", flush=True)
    return True


def check_all(checks):
    # Several at once, so that the launcher's lock is tried too.
    with ThreadPoolExecutor(2) as pool:
        results = list(pool.map(passes, checks))
    print(f"{sum(results)} passed, {len(results) - sum(results)} failed")
    sys.exit(not all(results))
