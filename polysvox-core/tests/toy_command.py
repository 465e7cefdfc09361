"""The command, with the toy languages in place of those installed: python toy_command.py ..."""

import sys

from toy_languages import RecordingEngine, installed

from polysvox.cli.main import main
from polysvox.plugins.discovery import Plugins

COMMAND = [sys.executable, __file__]

if __name__ == "__main__":
    RecordingEngine.sample_rate = 8000
    Plugins.installed = lambda self: installed()
    sys.exit(main())
