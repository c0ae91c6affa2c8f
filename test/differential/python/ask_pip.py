"""Runs pip, and reads what it would install from its own report."""

import json
import tomllib
from pathlib import Path

from pip._internal.cli.main import main
from pip._vendor.pyproject_hooks import BuildBackendHookCaller


def static_backend(caller, hook, arguments):
    """Replaces the build backend, for which pip would start a process. Every project here has static metadata."""
    if hook == "_supported_features":
        return ["build_editable"]
    if hook.startswith("get_requires"):
        return []
    project = tomllib.loads(Path(caller.source_dir, "pyproject.toml").read_text())["project"]
    fields = [("Metadata-Version", "2.4"), ("Name", project["name"]), ("Version", project["version"])]
    fields += [("Requires-Dist", line) for line in project["dependencies"]]
    folder = Path(arguments["metadata_directory"], f"{project['name']}-{project['version']}.dist-info")
    folder.mkdir()
    (folder / "METADATA").write_text("".join(f"{key}: {value}\n" for key, value in fields))
    return folder.name


BuildBackendHookCaller._call_hook = static_backend


def run(arguments, _target, scratch, installed):
    arguments = [*arguments, "--no-build-isolation", "--no-cache-dir", "--retries", "0", "--quiet"]
    if arguments[0] != "install":
        return main(arguments)
    report = Path(scratch, "report.json")
    status = main([*arguments, "--dry-run", "--ignore-installed", "--report", str(report)])
    for item in json.loads(report.read_text())["install"] if report.exists() else []:
        origin = item["download_info"]
        installed.append(
            {
                "name": item["metadata"]["name"],
                "version": item["metadata"]["version"],
                "url": origin["url"],
                "subdirectory": origin.get("subdirectory"),
                "editable": origin.get("dir_info", {}).get("editable", False),
            }
        )
    return status
