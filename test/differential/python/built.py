"""Finds which release a wheel or a source folder contains. It may differ from the one that the lock names."""

import tomllib
from pathlib import Path


def release_in(path):
    path = Path(path)
    if path.suffix == ".whl":
        name, version, *_ = path.name.split("-")
    elif path.is_file():
        name, version = path.name.removesuffix(".tar.gz").rsplit("-", 1)
    else:
        project = tomllib.loads((path / "pyproject.toml").read_text())["project"]
        name, version = project["name"], project["version"]
    return {"name": name, "version": version}
