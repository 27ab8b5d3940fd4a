"""The public surface as a set of lines, each of which is one promise.

An addition only adds lines. A removal, a change or a new required input takes one away.
"""

import inspect
import re
import tempfile
import warnings
from datetime import datetime
from pathlib import Path

import changeover
from changeover._formats.packed import content_hash
from service.cli.app import command_line
from service.runtime.settings import Settings
from service.web.app import _PARTS, create_app

_PAINT_LINE = Path(__file__).parents[2] / "examples/paint-line"
_LIMITS = (
    *("default", "minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum"),
    *("minItems", "maxItems", "maxLength"),
)
_ONE_FEATURE_EACH = {
    "weights": {"weight": [2, 0]},
    "release dates": {"release": [0, 5]},
    "a forbidden changeover": {"setup": [[0, None], [2, 0]]},
    "a forbidden initial setup": {"initial_setup": [None, 1]},
    "a closed period": {"closed": [[2, 6]]},
    "shifts": {"shifts": "Mon 06:00-14:00", "calendar": changeover.Calendar(datetime(2027, 1, 4))},
    "a named line": {"lines": [changeover.Line("Saw")]},
    "unlike lines": {
        "lines": [
            changeover.Line("A"),
            changeover.Line("B", processing=[None, 2], setup=[[0, 7], [7, 0]], closed=[[0, 1]]),
        ]
    },
}


def public_surface():
    with tempfile.TemporaryDirectory() as home:
        app = create_app(Settings(Path(home)))
        app.state.db.close()
    return {
        *library_lines(),
        *command_lines(command_line, "changeover"),
        *api_lines(app.openapi()),
        *_page_lines(),
        *_hash_lines(),
    }


def broken(promises, surface):
    """The promises that the surface does not keep. It may require less than was promised."""

    def requirement(line):
        subject, _, names = line.partition(" requires (")
        return subject, set(names.removesuffix(")").split(", ")) - {""}

    required = dict(requirement(line) for line in surface if " requires (" in line)
    limited = {line.partition(" minimum ")[0] for line in surface if " minimum " in line}

    def asks_less(line):
        if " takes " in line and " minimum " in line:
            return line.partition(" minimum ")[0] not in limited
        subject, names = requirement(line)
        return subject in required and required[subject] <= names

    return sorted(line for line in set(promises) - surface if not asks_less(line))


def library_lines():
    instance = changeover.Instance([1], [[0]], families=["a"], family_names=["a"])
    result = changeover.solve(instance, method="spt")
    samples = [
        *(instance, instance.families, instance.lines[0]),
        *(result, result.schedule, result.trace[0], result.levels[0]),
        changeover.Calendar(datetime(2027, 1, 1)),
        changeover.Frontier((), True, 0.0),
        changeover.Progress("solving"),
        changeover.InputError(""),
        changeover.ServerError(""),
    ]
    for sample in samples:
        for name in dir(sample):
            if not name.startswith("_") and not hasattr(Exception, name):
                yield f"python {type(sample).__name__} has {name}"
    for name in changeover.__all__:
        value = getattr(changeover, name)
        yield f"python {name}"
        if inspect.isfunction(value):
            yield from signature_lines(name, value)
        elif inspect.isclass(value):
            for base in value.__mro__[1:]:
                yield f"python {name} is a {base.__name__}"
            for member, method in inspect.getmembers(value, inspect.isfunction):
                if member[0] != "_" or member in ("__init__", "__len__", "__enter__"):
                    yield from signature_lines(f"{name}.{member}", method)
    for name in changeover.methods():
        yield f"method {name}"


def signature_lines(name, function):
    parameters = inspect.signature(function).parameters.values()
    required = [each.name for each in parameters if each.default is each.empty]
    yield f"python {name} requires ({', '.join(required)})"
    for position, each in enumerate(parameters):
        default = "" if each.default is each.empty else f"={each.default!r}"
        yield f"python {name} takes {each.name}{default}"
        if each.kind is not each.KEYWORD_ONLY:
            yield f"python {name} takes {each.name} at position {position}"


def command_lines(command, path):
    required = [each.opts[0] for each in command.params if each.required]
    yield f"command {path} requires ({', '.join(required)})"
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    for each in command.params:
        shape = f"{each.type_descriptor.annotation!r} x{each.nargs}{' repeated' * each.multiple}"
        shape += f", default {each.default!r}" + (f" or ${each.envvar}" if each.envvar else "")
        if each in arguments:
            yield f"command {path} argument {arguments.index(each)}: {shape}"
        else:
            for flag in (*each.opts, *each.secondary_opts):
                yield f"command {path} {flag}: {shape}"
                if each.multiple:  # it can still be given once
                    yield f"command {path} {flag}: {str!r} x1, default {each.default!r}"
    for name, subcommand in getattr(command, "commands", {}).items():
        yield from command_lines(subcommand, f"{path} {name}")


def api_lines(document):
    """The records are those of `--json` and of the client too."""
    for path, operations in document["paths"].items():
        for verb, operation in operations.items():
            route = f"route {verb.upper()} {path}"
            parameters = operation.get("parameters", [])
            required = [each["name"] for each in parameters if each["required"]]
            yield f"{route} is {operation['operationId']}, and requires ({', '.join(required)})"
            for each in parameters:
                yield from _schema_lines(f"{route} {each['in']} {each['name']}", each["schema"])
            contents = {"takes": operation.get("requestBody", {}), **operation["responses"]}
            for role, body in contents.items():
                yield f"{route} {role}"
                for media_type, content in body.get("content", {}).items():
                    schema = content.get("schema", {})
                    yield from _schema_lines(f"{route} {role} {media_type}", schema)
    for name, schema in document["components"]["schemas"].items():
        yield from _schema_lines(f"record {name}", schema)


def _schema_lines(place, schema):
    is_input = re.search(r" takes |^record \w+(Request|Form|Change)\b", place)
    choices = schema.get("anyOf", [schema])
    kinds = [str(x.get("type") or x.get("$ref", "any").rpartition("/")[2]) for x in choices]
    yield f"{place}: {' or '.join(kind for kind in kinds if kind != 'null')}"
    if is_input:  # it may come to take more kinds
        yield from (f"{place}: {kind}" for kind in kinds if kind != "null")
    if "null" in kinds:
        yield f"{place} may be null"
    for part in (schema, *choices):
        yield from (f"{place} {key} {part[key]!r}" for key in _LIMITS if key in part)
        yield from (f"{place} may be {value!r}" for value in part.get("enum", ()))
        for key in ("items", "additionalProperties"):
            if isinstance(part.get(key), dict):
                yield from _schema_lines(f"{place}[]", part[key])
        for name, member in part.get("properties", {}).items():
            yield from _schema_lines(f"{place}.{name}", member)
    required = sorted(schema.get("required", ()))
    # A request may not come to need more, and an answer may not come to give less.
    if "properties" in schema and re.search(r" takes |^record \w+(Request|Form|Change)$", place):
        yield f"{place} requires ({', '.join(required)})"
    else:
        yield from (f"{place} always has {name}" for name in required)


def _page_lines():
    for part in _PARTS:
        for route in part.router.routes:
            for verb in route.methods:
                yield f"page {verb} {re.sub('{[^}]*}', '*', route.path)}"


def _hash_lines():
    for arguments in ((1, 1, 0), (12, 2, 7), (1000, 1, 1)):
        yield f"hash of generate{arguments}: {content_hash(changeover.generate(*arguments))}"
    with warnings.catch_warnings(action="ignore"):
        paint_line = changeover.read_instance(
            _PAINT_LINE / "orders.csv",
            setups=_PAINT_LINE / "changeovers.csv",
            start=datetime(2027, 3, 15, 6),
            initial_state="Grey",
        )
    yield f"hash of the paint line: {content_hash(paint_line)}"
    for name, arguments in _ONE_FEATURE_EACH.items():
        jobs = {"processing": [3, 4.5], "setup": [[0, 1], [2, 0]], "due": [None, 9]}
        yield f"hash with {name}: {content_hash(changeover.Instance(**jobs | arguments))}"
