"""The JSON Schema of a project file, for completion in an editor."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from calcreport.app.project import FORMAT
from calcreport.calcs.registry import all_kinds
from calcreport.inputs.project_header import Header
from calcreport.inputs.section import Section


class _WithoutDefaults(GenerateJsonSchema):
    """A default here is a traced value and not JSON. The reference pages list them."""

    def default_schema(self, schema: Any) -> dict[str, Any]:
        return self.generate_inner(schema["schema"])

    def nullable_schema(self, schema: Any) -> dict[str, Any]:
        return self.generate_inner(schema["schema"])  # TOML has no null


def project_schema() -> dict[str, Any]:
    kinds = all_kinds()
    models: list[type[Section]] = [Header, *(kind.model for kind in kinds.values())]
    references, definitions = models_json_schema(
        [(model, "validation") for model in models], schema_generator=_WithoutDefaults
    )
    tables = {
        name: {"type": "object", "additionalProperties": references[kind.model, "validation"]}
        for name, kind in kinds.items()
    }
    return {
        "$schema": GenerateJsonSchema.schema_dialect,
        "title": "calcreport project",
        "type": "object",
        "properties": {"format": {"const": FORMAT}, "project": references[Header, "validation"], **tables},
        "required": ["format", "project"],
        "additionalProperties": False,
        **definitions,
    }
