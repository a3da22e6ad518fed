from pathlib import Path

from . import SCHEMA_FILE
from .schema import schema_text

if __name__ == "__main__":
    Path(str(SCHEMA_FILE)).write_text(schema_text(), encoding="utf-8", newline="\n")
