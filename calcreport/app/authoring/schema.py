"""The JSON Schema of a project file, for completion in an editor. It refuses nothing that the program accepts."""

from typing import Any

from pydantic import BaseModel

from calcreport.app.runs.reading import FORMAT
from calcreport.calcs.registry import all_kinds
from calcreport.common.text import Text
from calcreport.inputs.keys.basis import BASIS
from calcreport.inputs.keys.conditions import ALWAYS, NEVER, AllOf, AnyEntry, AnyOf, HasWord, IsGiven, KeyCondition, Not
from calcreport.inputs.keys.description import FieldDescription, TableDescription, describe
from calcreport.inputs.keys.description_text import condition_words, range_words
from calcreport.inputs.project_table import Header

Schema = dict[str, Any]


def _object(required: list[str], properties: dict[str, Schema]) -> Schema:
    """Return the schema of an object that may have only these properties."""
    return {"type": "object", "properties": properties, "required": required, "additionalProperties": False}


_TYPED: Schema = {"type": ["string", "number"]}  # a number is read as the characters that were typed
_BY_KIND: dict[str, Schema] = {
    "flag": {"anyOf": [{"type": "boolean"}, _TYPED]},
    "words": {"anyOf": [_TYPED, _object(["ja", "en"], {"ja": _TYPED, "en": _TYPED})]},
    "file": {"anyOf": [_TYPED, _object(["file"], {"file": _TYPED, "sheet": _TYPED})]},
    "other": {},
}
_BASIS: Schema = {
    "type": ["object", "string"],
    "description": "Where each value of this table comes from, by its key / 各入力の根拠（キーごと）",
}
_BOUNDS = {">": "exclusiveMinimum", ">=": "minimum", "<": "exclusiveMaximum", "<=": "maximum"}


def project_schema() -> Schema:
    """Return the JSON Schema of a project file, with every installed kind."""
    tables = _Definitions()
    properties = {"format": {"anyOf": [{"const": FORMAT}, {"type": "string"}]}, "project": tables.reference(Header)}
    for name, kind in all_kinds().items():
        properties[name] = {"type": "object", "additionalProperties": tables.reference(kind.model)}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "calcreport project",
        **_object(["format", "project"], properties),
        "$defs": tables.definitions,
    }


class _Definitions:
    """The `$defs` of the schema, in which each model is defined once."""

    def __init__(self) -> None:
        self.definitions: dict[str, Schema] = {}
        self._names: dict[type[BaseModel], str] = {}

    def reference(self, model: type[BaseModel]) -> Schema:
        """Return a `$ref` to the model's schema, which is defined on first use."""
        if model not in self._names:
            is_taken = model.__name__ in self._names.values()
            self._names[model] = name = model.__name__ + (f"_{len(self._names)}" if is_taken else "")
            self.definitions[name] = self._table(describe(model))
        return {"$ref": f"#/$defs/{self._names[model]}"}

    def _table(self, table: TableDescription) -> Schema:
        """Return a table's schema, with the rules for keys that are needed only sometimes or exclude each other."""
        fields = table.fields.values()
        required = [each.key for each in fields if each.is_required]
        schema = _object(
            required, {BASIS: _BASIS} | {each.key: self._value(each) | _annotations(each) for each in fields}
        )
        rules = [
            {"if": _condition_schema(each.needed_when, True, table), "then": {"required": [each.key]}}
            for each in fields
            if each.needed_when not in (ALWAYS, NEVER)
        ]
        rules += [{"not": {"required": [each.key, key]}} for each in fields for key in each.excludes if each.key < key]
        return schema | ({"allOf": rules} if rules else {})

    def _value(self, field: FieldDescription) -> Schema:
        """Return the schema of a field's whole value, with any lists or tables around it. Define any model it uses."""
        schema = _single_value_schema(field)
        if field.model:
            table = self.reference(field.model)
            schema = table if field.kind == "table" else {"anyOf": [schema, table]}
        for depth, nesting in reversed(list(enumerate(field.nesting))):
            if nesting == "several":
                schema = {"anyOf": [schema, {"type": "array", "items": schema, "minItems": 1}]}
            elif nesting == "list":
                schema = {"type": "array", "items": schema}
            else:
                schema = {"type": "object", "additionalProperties": schema}
                if field.has_name and "keyed" not in field.nesting[depth + 1 :]:
                    schema["properties"] = {"name": _BY_KIND["words"], BASIS: _BASIS}
        return schema


def _single_value_schema(field: FieldDescription) -> Schema:
    """Return the schema of one value of a field, ignoring any list or table that holds such values."""
    if field.kind == "choice":
        return {"anyOf": [{"enum": list(field.choices)}, _TYPED]}  # any letter case, or a Japanese name
    if field.kind != "quantity":
        return _BY_KIND.get(field.kind, _TYPED)
    # A schema can bound only a bare number. The limits of a quantity with a unit are in its description.
    bounds = {_BOUNDS[relation]: limit for relation, limit in field.limits.items() if field.unit == ""}
    example = {"examples": [f"1 {field.unit}"]} if field.unit else {}
    return {"anyOf": [_TYPED | bounds, _object(["from"], {"from": _TYPED})]} | example


def _annotations(field: FieldDescription) -> Schema:
    """Return a field's default, and its description in both languages, for an editor to show."""
    sentences = [field.help]
    if limits := range_words(field):
        with_unit = limits.of(Text.literal(field.unit)) if field.unit else limits
        sentences.append(Text("範囲: {limits}。", "Range: {limits}.").format(limits=with_unit))
    if field.needed_when not in (ALWAYS, NEVER):
        when = condition_words(field.needed_when)
        sentences.append(Text("必要となる条件: {when}。", "Needed if {when}.").format(when=when))
    if field.applies_when != ALWAYS:
        when = condition_words(field.applies_when)
        sentences.append(Text("用いる条件: {when}。", "Used only if {when}.").format(when=when))
    about = sum(sentences[1:], sentences[0])
    title = f"{field.title.plain('en')} / {field.title.plain('ja')}" if field.title else ""
    description = "\n\n".join(filter(None, (title, about.plain("en"), about.plain("ja"))))
    found = {"description": description or None, "default": field.default}
    return {name: each for name, each in found.items() if each is not None}


def _condition_schema(condition: KeyCondition, is_true: bool, table: TableDescription) -> Schema:
    """Return a schema that matches where the condition is certainly true, or certainly false if not `is_true`.

    A choice that is typed in another spelling matches neither.
    """
    match condition:
        case Not(inner):
            return _condition_schema(inner, not is_true, table)
        case AllOf(parts) | AnyOf(parts):
            needs_all = isinstance(condition, AllOf) == is_true
            if not parts:
                return {} if needs_all else {"not": {}}
            return {"allOf" if needs_all else "anyOf": [_condition_schema(each, is_true, table) for each in parts]}
        case IsGiven(key):
            return _nested_at(key, {}, or_absent=False) if is_true else {"not": _nested_at(key, {}, or_absent=False)}
        case HasWord(key, words):
            field = table.field_at(key)
            typed: dict[str, str | bool] = (
                {"true": True, "false": False} if field.kind == "flag" else {word: word for word in field.choices}
            )
            matching = [each for word, each in typed.items() if (word in words) == is_true]
            by_default = any(typed[word] == field.default for word in words)
            return _nested_at(key, {"enum": matching} if matching else {"not": {}}, or_absent=by_default == is_true)
        case AnyEntry(key, inner):
            field = table.field_at(key)
            assert field.table
            entry = _condition_schema(inner, is_true, field.table)
            if not is_true:
                return _nested_at(key, {"items": entry, "additionalProperties": entry}, or_absent=True)
            return _nested_at(
                key, {"not": {"items": {"not": entry}, "additionalProperties": {"not": entry}}}, or_absent=False
            )
    raise TypeError(condition)


def _nested_at(path: str, schema: Schema, or_absent: bool) -> Schema:
    """Return a schema that applies `schema` at a dotted path. With `or_absent`, a missing key matches too."""
    for key in reversed(path.split(".")):
        present = {} if or_absent else {"type": "object", "required": [key]}
        schema = present | ({"properties": {key: schema}} if schema else {})
    return schema
