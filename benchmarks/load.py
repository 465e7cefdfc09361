"""Starts a server on loopback and has many clients ask it for speech at once.

Fails if a request is neither answered in full nor refused with 429.
"""

import argparse
import http.client
import json
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

TEXTS = (
    "Der Teammanager hat die Software upgedatet. Danach ging er nach Hause.",
    "The train leaves at 7:45 from platform 3.",
    "Le week-end, nous faisons du shopping à Zürich.",
    "Ho comprato un nuovo computer. Funziona bene!",
)


def ask(address: str, text: str) -> tuple[int, int]:
    """The status and the length of the answer. The status of a broken one is 0."""
    connection = http.client.HTTPConnection(address, timeout=120)
    body = json.dumps({"input": text, "response_format": "pcm"})
    try:
        connection.request("POST", "/v1/audio/speech", body, {"Content-Type": "application/json"})
        response = connection.getresponse()
        return response.status, len(response.read())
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


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--clients", type=int, default=20)
    parser.add_argument("--seconds", type=float, default=60)
    options = parser.parse_args()
    command = [sys.executable, "-m", "polysvox", "serve", "--host", "127.0.0.1", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        assert server.stderr is not None
        with ThreadPoolExecutor(1) as relay:
            try:
                for line in server.stderr:
                    if "serving on http://" in line:
                        relay.submit(sys.stderr.writelines, server.stderr)
                        address = line.partition("://")[2].strip()
                        return load(address, options.clients, options.seconds)
                    sys.stderr.write(line)
            finally:
                server.terminate()
    return 1


if __name__ == "__main__":
    sys.exit(main())
