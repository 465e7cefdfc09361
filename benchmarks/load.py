"""Starts a server on loopback and has many clients ask it for speech at once.

Fails if a request is neither answered in full nor refused with 429. With --requests or --body it
shows the server's memory instead, which needs Linux.
"""

import argparse
import http.client
import json
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TEXTS = (
    "Der Teammanager hat die Software upgedatet. Danach ging er nach Hause.",
    "The train leaves at 7:45 from platform 3.",
    "Le week-end, nous faisons du shopping à Zürich.",
    "Ho comprato un nuovo computer. Funziona bene!",
)


def ask(address: str, text: str, patience: float | None = 120, **fields: object) -> tuple[int, int]:
    """The status and the length of the answer. The status of a broken one is 0."""
    connection = http.client.HTTPConnection(address, timeout=patience)
    body = json.dumps({"input": text, "response_format": "pcm", **fields})
    try:
        connection.request("POST", "/v1/audio/speech", body, {"Content-Type": "application/json"})
        response = connection.getresponse()
        return response.status, sum(map(len, iter(lambda: response.read(1 << 16), b"")))
    except (OSError, http.client.HTTPException):
        return 0, 0
    finally:
        connection.close()


def load(address: str, clients: int, seconds: float) -> int:
    expected = [ask(address, text) for text in TEXTS]
    if any(status != 200 for status, _ in expected):
        sys.exit(f"the server fails with a single client: {expected}")
    start = time.monotonic()
    waits: list[float] = []
    refused: list[int] = []
    lost: list[int] = []

    def keep_asking(turn: int) -> None:
        while (asked := time.monotonic()) < start + seconds:
            turn = (turn + 1) % len(TEXTS)
            status, length = ask(address, TEXTS[turn])
            if (status, length) == expected[turn]:
                waits.append(time.monotonic() - asked)
            else:
                (refused if status == 429 else lost).append(status)
                time.sleep(1)

    with ThreadPoolExecutor(clients) as pool:
        list(pool.map(keep_asking, range(clients)))
    print(f"{clients} clients, {time.monotonic() - start:.0f} s:", end=" ")
    print(f"{len(waits)} answered in full, {len(refused)} refused, {len(lost)} lost")
    if waits:
        print(f"seconds to an answer: median {statistics.median(waits):.2f}, most {max(waits):.2f}")
    return 1 if lost or not waits else 0


def memory(server: int, field: str = "VmRSS") -> str:
    status = Path(f"/proc/{server}/status").read_text()
    return f"{int(status.partition(f'{field}:')[2].split()[0]) / 1024:.0f} MB"


def varied(address: str, server: int, requests: int, words: Sequence[str]) -> int:
    """Ever new words, numbers, bases and formats, so that every cache fills."""
    chance, failed = random.Random(0), 0
    for count in range(1, requests + 1):
        invented = "".join(chance.choice("bdfklmnrst") + chance.choice("aeiou") for _ in range(3))
        text = f"{chance.choice(words)} {chance.choice([invented, str(chance.randrange(9999))])}"
        voice = chance.choice(["auto", "de", "en", "fr", "it", "es"])
        kind = chance.choice(["pcm", "wav"] * 8 + ["mp3", "opus", "aac", "flac"])
        failed += ask(address, text, voice=voice, response_format=kind, speed=4)[0] != 200
        if count % max(requests // 10, 1) == 0:
            print(f"{count} requests: {memory(server)}, {failed} failed", flush=True)
    return int(failed > 0)


def single(address: str, server: int, path: Path) -> int:
    ask(address, " ".join(TEXTS))
    before, fields = memory(server, "VmHWM"), json.loads(path.read_text("utf-8"))
    status, size = ask(address, fields.pop("input"), None, **fields)  # FLAC comes at its end
    print(f"{status}, {size:,} bytes; peak from {before} to {memory(server, 'VmHWM')}")
    return int(status != 200)


def measure(address: str, server: int, options: argparse.Namespace) -> int:
    if options.body:
        return single(address, server, options.body)
    if options.requests:
        text = options.text.read_text("utf-8") if options.text else " ".join(TEXTS)
        return varied(address, server, options.requests, sorted(set(text.split())))
    return load(address, options.clients, options.seconds)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other flags go to the server.")
    parser.add_argument("--clients", type=int, default=20)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--requests", type=int, help="as many short ones, all different")
    parser.add_argument("--text", type=Path, help="whose words those requests draw on")
    parser.add_argument("--body", type=Path, help="one request, as JSON")
    options, flags = parser.parse_known_args()
    command = [sys.executable, "-m", "polysvox", "serve", *flags]
    command += ["--host", "127.0.0.1", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        assert server.stderr is not None
        with ThreadPoolExecutor(1) as relay:
            try:
                for line in server.stderr:
                    if "serving on http://" in line:
                        faults = (
                            each for each in server.stderr if not each.startswith("polysvox:")
                        )
                        relay.submit(sys.stderr.writelines, faults)
                        return measure(line.partition("://")[2].strip(), server.pid, options)
                    sys.stderr.write(line)
            finally:
                server.terminate()
    return 1


if __name__ == "__main__":
    sys.exit(main())
