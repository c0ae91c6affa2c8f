"""Runs Poetry, which chooses, fetches and checks each file as usual, but stops it before it builds or unpacks."""

import os
from pathlib import Path

from built import release_in
from cleo.io.inputs.argv_input import ArgvInput
from packaging.tags import compatible_tags, sys_tags
from poetry.console.application import Application
from poetry.installation.chef import Chef
from poetry.installation.executor import Executor
from poetry.installation.wheel_installer import WheelInstaller
from poetry.repositories.installed_repository import InstalledRepository
from poetry.utils.env import EnvManager, MockEnv, NullEnv

INSTALL, DOWNLOAD = Executor._install, Executor._download_link
TAGS_HERE = list(sys_tags())
WINDOWS = {"os_name": "nt", "platform_system": "Windows", "sys_platform": "win32", "platform_machine": "AMD64"}


def environment(target, scratch):
    if not target:
        here = NullEnv(Path(scratch))
        here.get_supported_tags = lambda: TAGS_HERE
        return here
    python = tuple(int(part) for part in target["python"].split("."))
    markers, platform = {"windows": (WINDOWS, "win_amd64")}[target["platform"]]
    tags = list(compatible_tags(python, platforms=[platform]))
    return MockEnv((*python, 0), marker_env=markers, supported_tags=tags, path=Path(scratch))


def record_installs(scratch, installed):
    current = {}

    def record_download(executor, operation, link):
        current["url"] = link.url_without_fragment
        return DOWNLOAD(executor, operation, link)

    def record_build(_chef, archive, *_, editable=False, **__):
        current.update(release_in(archive), editable=bool(editable) and archive.is_dir())
        current.setdefault("url", archive.as_uri())
        wheel = Path(scratch, f"{current['name']}-{current['version']}-py3-none-any.whl")
        wheel.touch()
        return wheel

    def record_install(executor, operation):
        current.clear()
        status = INSTALL(executor, operation)
        installed.append(dict(current))
        return status

    Executor._install, Executor._download_link, Chef.prepare = record_install, record_download, record_build
    WheelInstaller.install = lambda _, wheel: current.update(release_in(wheel))


def run(arguments, target, scratch, installed):
    record_installs(scratch, installed)
    env = environment(target, scratch)
    EnvManager.create_venv = EnvManager.get = lambda *_, **__: env
    InstalledRepository.load = classmethod(lambda cls, *_, **__: cls())
    os.environ.update(POETRY_CACHE_DIR=scratch, POETRY_INSTALLER_PARALLEL="false")
    # Looking for plugins is slow, and only `export` is one.
    plugins = [] if arguments[0] == "export" else ["--no-plugins"]
    application = Application()
    application.auto_exits(False)
    return application.run(ArgvInput(["poetry", *arguments, *plugins, "--no-cache", "--no-interaction"]))
