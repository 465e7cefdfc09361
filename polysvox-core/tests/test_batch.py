import json
import os
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
import soundfile
from toy_command import COMMAND
from toy_languages import TOY, RecordingEngine
from toy_server import wait_until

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
    import distributed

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


@pytest.mark.parametrize("ending", ["terminate", "kill"])
def test_a_scheduler_without_workers_and_its_loss_are_reported(tmp_path, spawn, ending):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    scheduler = spawn("distributed.cli.dask_scheduler", "--port", port, *local)

    def is_listening():
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    wait_until(is_listening)
    out, table = tmp_path / "out", write_table(tmp_path / "in.tsv", ITEMS)
    command = [*COMMAND, "batch", table, "-o", out, "--scheduler", f"tcp://127.0.0.1:{port}"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as batch:
        try:
            assert "has no workers" in batch.stderr.readline()
            getattr(scheduler, ending)()
            assert batch.wait(120) == 1
            message = batch.stderr.read()
            assert ("is gone" in message, message.count("\n")) == (True, 1), message
        finally:
            batch.kill()
    assert not any(b"error" in content for content in contents(out).values())


@pytest.mark.parametrize(
    ("name", "table", "text"),
    [
        ("a.tsv", "id\ttext\tspeaker\na1\tPuma.\tAnna\n\t\t\n", "Puma."),
        ("a.tsv", '"ID"\t"Text"\n"a1"\t"Puma ""sana""."\n', 'Puma "sana".'),
        ("a.tsv", 'id\ttext\na1\t"Puma.\nKita."\n', "Puma.\nKita."),
        ("a.tsv", 'a1\t"Puma", kita\tsana.\n', '"Puma", kita\tsana.'),
        ("a.csv", 'id,text\r\na1,"Puma, kita."\r\n', "Puma, kita."),
        ("a.csv", "\ufeffsep=;\nPrompts;\n\ntext;id\nPuma, kita.;a1\n", "Puma, kita."),
        ("a.csv", "a1;Puma, kita.\n", "Puma, kita."),
        ("a.txt", "id,text\na1,Puma, kita.\n", "Puma, kita."),
    ],
)
def test_tables_as_spreadsheets_save_them(tmp_path, name, table, text):
    (tmp_path / name).write_text(table, newline="")
    assert read_items(tmp_path / name) == [Item("a1", text)]


def test_a_stray_quote_swallows_no_rows(tmp_path):
    (tmp_path / "a.tsv").write_text('a\t"Puma\nb\tkita."\n')
    assert read_items(tmp_path / "a.tsv") == [Item("a", '"Puma'), Item("b", 'kita."')]


def test_each_file_of_a_folder_is_read_by_its_kind_or_named(tmp_path, capsys):
    files = {
        "a.ssml": "<speak>Puma <mark name='m'/>sana.</speak>",
        "b.txt": "Kita.",
        "b.html": "<p>Puma.",
    }
    (tmp_path / "in").mkdir()
    for name, content in {**files, "c.png": "", "d.pdf": ""}.items():
        (tmp_path / "in" / name).write_text(content)
    out = tmp_path / "out"
    assert main(["batch", str(tmp_path / "in"), "-o", str(out), "--format", "json", *FLAGS]) == 1
    texts = {path.name: json.loads(path.read_text())["text"] for path in out.glob("*.json")}
    assert texts == {"a.json": "Puma sana.", "b.json": "Kita.", "b.html.json": "Puma."}
    errors = capsys.readouterr().err
    assert "c.png is skipped" in errors and "d.pdf is damaged" in errors


def test_a_batch_takes_the_delivery_and_timings_of_speak(tmp_path):
    (tmp_path / "a.srt").write_text("1\n00:00:02,000 --> 00:00:02,100\nTa liki puma sana.\n")
    options = ["--rate", "2", "--sample-rate", "8000", "--fit-cues", *FLAGS]
    source, one, out = str(tmp_path / "a.srt"), str(tmp_path / "one"), tmp_path / "out"
    assert (
        main(["speak", "-i", source, "-o", f"{one}.wav", "--timings", f"{one}.vtt", *options]) == 0
    )
    assert main(["batch", source, "-o", str(out), "--timings", "vtt", *options]) == 0
    for ending in ("wav", "vtt"):
        assert (out / f"a.{ending}").read_bytes() == (tmp_path / f"one.{ending}").read_bytes()
    assert json.loads((out / "manifest.jsonl").read_text())["misfits"][0]["number"] == 1


def test_a_rerun_mends_an_emptied_output_and_repeats_no_twin(tmp_path):
    items = [*ITEMS[:2], ITEMS[1]]
    run_batch(items, tmp_path, SETTINGS)
    whole, twin = contents(tmp_path), (tmp_path / "item1.wav").stat().st_ino
    (tmp_path / "item0.wav").write_bytes(b"")
    run_batch(items, tmp_path, SETTINGS)
    assert contents(tmp_path) == whole
    assert (tmp_path / "item1.wav").stat().st_ino == twin
