import json
import os
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
import soundfile
from toy_languages import TOY, RecordingEngine

from polysvox import PolysvoxError
from polysvox.batch import Item, Settings, read_items, run_batch
from polysvox.batch.worker import synthesizer_for
from polysvox.cli.main import main

SETTINGS = Settings(languages=("qaa", "qab"), engine="recording")
FLAGS = ["--languages", "qaa,qab", "--engine", "recording"]
ITEMS = [Item(f"item{n}", f"Ta {'liki ' * (n % 7)}puma sana.") for n in range(40)]


@pytest.fixture(autouse=True)
def fresh_workers(toy_site):
    synthesizer_for.cache_clear()


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def write_table(path, items):
    path.write_text("id\ttext\n" + "".join(f"{item.id}\t{item.text}\n" for item in items))
    return str(path)


def test_a_folder_a_table_and_json_lines_give_the_same_items(tmp_path):
    items = [Item("a", "Puma sana."), Item("b/c", "Kita.")]
    (tmp_path / "texts" / "b").mkdir(parents=True)
    for item in items:
        (tmp_path / "texts" / f"{item.id}.txt").write_text(item.text, encoding="utf-16")
    write_table(tmp_path / "t.tsv", items)
    (tmp_path / "t.jsonl").write_text("\n".join(json.dumps(item._asdict()) for item in items))
    for name in ("texts", "t.tsv", "t.jsonl"):
        assert read_items(tmp_path / name) == items


def test_any_executor_writes_the_same_bytes(tmp_path):
    run_batch(ITEMS, tmp_path / "one", SETTINGS)
    with ThreadPoolExecutor(3) as threads:
        run_batch(ITEMS, tmp_path / "threads", SETTINGS, threads, in_flight=5)
    assert contents(tmp_path / "one") == contents(tmp_path / "threads")
    record = json.loads((tmp_path / "one" / "manifest.jsonl").read_text().splitlines()[3])
    sound = soundfile.info(tmp_path / "one" / record["file"])
    assert (record["id"], record["seconds"]) == ("item3", pytest.approx(sound.duration))


def test_bad_items_are_reported_and_the_rest_go_on(tmp_path, capsys):
    lines = ["a\tPuma.", "no tab", "A\tKita.", "../../up\tPuma.", "/root\tPuma.", "z\tKita 猫."]
    (tmp_path / "in.tsv").write_text("\n".join(lines), encoding="utf-8")
    out = tmp_path / "deep" / "out"
    assert (
        main(["batch", str(tmp_path / "in.tsv"), "-o", str(out), "--format", "json", *FLAGS]) == 1
    )
    errors = capsys.readouterr().err
    assert "'line 2': expected an id" in errors and "'A': another item has this id" in errors
    assert sorted(contents(out)) == [
        "%/root.json",
        "%2E%2E/%2E%2E/up.json",
        "a.json",
        "manifest.jsonl",
        "z.json",
    ]
    assert json.loads((out / "z.json").read_bytes())["unspoken"][0]["text"] == "猫"


def test_a_second_run_does_only_what_is_missing_or_changed(tmp_path, monkeypatch):
    out = tmp_path / "out"
    run_batch(ITEMS[:5], out, SETTINGS)
    manifest = out / "manifest.jsonl"
    manifest.write_bytes(manifest.read_bytes()[:-9])
    (out / "item1.wav").unlink()
    rendered, render = [], RecordingEngine.render
    monkeypatch.setattr(RecordingEngine, "render", lambda *a: rendered.append(1) or render(*a))
    changed = [Item("item0", "Kita sana."), *ITEMS[1:5]]
    run_batch(changed, out, SETTINGS)
    assert len(rendered) == 3
    run_batch(changed, tmp_path / "fresh", SETTINGS)
    assert contents(out) == contents(tmp_path / "fresh")


def test_a_foreign_manifest_is_left_alone(tmp_path):
    (tmp_path / "manifest.jsonl").write_text('{"audio": "a.wav"}\n')
    with pytest.raises(PolysvoxError, match="no manifest of format 1"):
        run_batch(ITEMS, tmp_path, SETTINGS)
    assert (tmp_path / "manifest.jsonl").read_text() == '{"audio": "a.wav"}\n'


@pytest.fixture
def spawn(toy_site):
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(toy_site), str(TOY.parent)])}
    processes = []

    def spawn(*arguments):
        command = [sys.executable, "-m", *map(str, arguments)]
        processes.append(subprocess.Popen(command, env=environment, stderr=subprocess.DEVNULL))
        return processes[-1]

    yield spawn
    for process in processes:
        process.kill()
        process.wait()


def wait_for_output(folder, batch):
    while len(list(folder.glob("*.wav"))) < 10:
        assert batch.poll() is None
        time.sleep(0.01)


MANY = [Item(f"item{n}", ITEMS[n % 40].text * 5) for n in range(160)]


def assert_complete(out, tmp_path, spawn):
    # In a process too, since only a process sees the installed languages that lend prosody.
    one_job = spawn("polysvox", "batch", tmp_path / "in.tsv", "-o", tmp_path / "expected", *FLAGS)
    assert one_job.wait(timeout=300) == 0
    written = {name: data for name, data in contents(out).items() if not name.endswith(".part")}
    assert written == contents(tmp_path / "expected")


def test_two_jobs_resume_after_a_kill(tmp_path, spawn):
    out, table = tmp_path / "out", write_table(tmp_path / "in.tsv", MANY)
    command = ["polysvox", "batch", table, "-o", out, "--jobs", "2", *FLAGS]
    batch = spawn(*command)
    wait_for_output(out, batch)
    batch.kill()
    batch.wait()
    assert len(list(out.glob("*.wav"))) < len(MANY)
    assert spawn(*command).wait(timeout=300) == 0
    assert_complete(out, tmp_path, spawn)


def test_a_cluster_survives_the_loss_of_a_worker(tmp_path, spawn):
    distributed = pytest.importorskip("distributed")
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    address = f"tcp://127.0.0.1:{port}"
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    spawn("distributed.cli.dask_scheduler", "--port", port, *local)
    alone = ["--no-nanny", "--nthreads", "1", "--local-directory", tmp_path]
    workers = [spawn("distributed.cli.dask_worker", address, *alone, *local) for _ in range(2)]
    with distributed.Client(address, timeout=120) as client:
        client.wait_for_workers(2, timeout=120)
    out, table = tmp_path / "out", write_table(tmp_path / "in.tsv", MANY)
    batch = spawn("polysvox", "batch", table, "-o", out, "--scheduler", address, *FLAGS)
    wait_for_output(out, batch)
    workers[0].kill()
    assert len(list(out.glob("*.wav"))) < len(MANY)
    assert batch.wait(timeout=300) == 0
    assert_complete(out, tmp_path, spawn)
