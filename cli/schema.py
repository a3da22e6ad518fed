"""`gearwright schema`: what an editor needs to complete and check a spec."""


def schema() -> None:
    """Print the JSON Schema of a spec, for editors."""
    from ..specs.editor import SCHEMA_FILE

    print(SCHEMA_FILE.read_text(encoding="utf-8"), end="")
