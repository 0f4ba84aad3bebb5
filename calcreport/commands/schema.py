"""The command `calcreport schema`, for completion in an editor."""

import json
from argparse import Namespace

from calcreport.app.authoring.schema import project_schema
from calcreport.commands import Status


def run(arguments: Namespace) -> Status:
    """Print the JSON Schema of a project file."""
    print(json.dumps(project_schema(), indent=1))
    return Status.OK
