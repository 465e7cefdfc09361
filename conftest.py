"""Settings for the tests of all packages."""

import os

# No result may depend on the languages that the developer's locale prefers.
if everything := os.environ.pop("LC_ALL", None):
    os.environ["LC_CTYPE"] = everything
os.environ["LC_MESSAGES"] = "C"
