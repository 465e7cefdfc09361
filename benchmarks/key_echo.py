"""How soon a running Speech Dispatcher begins to echo a key through polySVOX, and stops a text."""

import argparse
import os
import socket
import statistics
import string
import time
from collections.abc import Sequence

TEXT = "Der Teammanager hat gestern auf {} Laptops die neue Software upgedatet. " * 20


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    usual = f"{os.environ.get('XDG_RUNTIME_DIR')}/speech-dispatcher/speechd.sock"
    parser.add_argument("--socket", default=usual)
    with socket.socket(socket.AF_UNIX) as client, client.makefile("rb") as answers:
        client.settimeout(60)
        client.connect(parser.parse_args().socket)

        def ask(command: str, until: str) -> float:
            started = time.perf_counter()
            if command:
                client.sendall(f"{command}\r\n".encode())
            while not (line := answers.readline().decode()).startswith(until):
                if not line or line[0] in "345":
                    raise SystemExit(f"{command}: {line or 'no answer'}")
            return 1000 * (time.perf_counter() - started)

        def echo(key: str) -> float:
            wait = ask(f"CHAR {key}", "701 ")
            ask("", "702 ")
            return wait

        def stop(number: int) -> float:
            ask("SPEAK", "230 ")
            ask(f"{TEXT.format(*range(20 * number, 20 * number + 20))}\r\n.", "701 ")
            time.sleep(0.1)
            return ask("CANCEL self", "703 ")

        for setting in ("OUTPUT_MODULE polysvox", "LANGUAGE de", "NOTIFICATION all on"):
            ask(f"SET self {setting}", "2")
        echo("1")  # the module may still be loading
        report("a new key", [echo(key) for key in string.ascii_lowercase])
        report("a key again", [echo(key) for key in string.ascii_lowercase])
        report("stopping a text", [stop(number) for number in range(10)])


def report(what: str, waits: Sequence[float]) -> None:
    print(f"{what}: median {statistics.median(waits):.0f} ms, at worst {max(waits):.0f} ms")


if __name__ == "__main__":
    main()
