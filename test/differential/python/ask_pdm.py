"""Runs PDM, which chooses, fetches and checks each file as usual, but stops it before it builds or unpacks."""

import functools
import os
from unittest.mock import patch

import pdm.environments.python
from built import release_in
from pdm.core import main
from pdm.environments import BaseEnvironment
from pdm.installers.manager import InstallManager
from pdm.models.candidates import PreparedCandidate
from pdm.models.markers import EnvSpec

PLATFORMS = {"windows": "windows_amd64", "macos": "macos_14_0_arm64"}
HERE = EnvSpec.current()
OBTAINED = {}

# Cache this, because PDM starts a Python process for every call.
paths_of = functools.cache(pdm.environments.python.get_sys_config_paths)
pdm.environments.python.get_sys_config_paths = lambda *arguments, **options: dict(paths_of(*arguments, **options))


def obtain(candidate, environment):
    """Fetches a candidate and describes it. Cached, so an entry that no edit changed is not fetched again."""
    key = repr([environment.spec, vars(candidate.req), candidate.name, candidate.version, candidate.hashes])
    if key not in OBTAINED:
        prepared = candidate.prepare(environment)
        prepared._obtain(allow_all=False)
        OBTAINED[key] = {
            **release_in(prepared._cached or prepared._unpacked_dir),
            "url": prepared.link.url_without_fragment,
            "subdirectory": prepared.link.subdirectory,
            "editable": bool(candidate.req.editable) and not prepared.link.is_wheel,
        }
    return OBTAINED[key]


def run(arguments, target, scratch, installed):
    def install(manager, candidate):
        installed.append(obtain(candidate, manager.environment))

    spec = EnvSpec.from_spec(f"=={target['python']}.0", PLATFORMS[target["platform"]], "cpython") if target else HERE
    os.environ.update(PDM_CACHE_DIR=scratch, PDM_LOG_DIR=scratch, PDM_INSTALL_PARALLEL="false")
    PreparedCandidate._build_dir_cache.clear()
    with patch.object(InstallManager, "install", install), patch.object(BaseEnvironment, "spec", spec):
        return main(["--no-cache", *arguments, *(["--fail-fast"] if arguments[0] == "sync" else [])])
