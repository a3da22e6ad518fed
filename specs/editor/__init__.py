"""The JSON Schema with which editors complete and check a spec.

`python -m gearwright.specs.editor` writes it anew from the models, after a change to them.
"""

from importlib.resources import files

SCHEMA_FILE = files(__name__) / "spec.schema.json"
