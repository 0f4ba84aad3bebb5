"""`calcreport schema`: print the JSON Schema of a project file."""

import json
from argparse import Namespace

from calcreport.commands import Status
from calcreport.schema import project_schema


def run(arguments: Namespace) -> Status:
    print(json.dumps(project_schema(), indent=1))
    return Status.WELL
